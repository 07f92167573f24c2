fig01: The methods within 8 dB of the leader, on one thread.
fig02: Each task, and its leader's restoration.
