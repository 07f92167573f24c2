fig01: >-
  Mean PSNR against time on one thread, for the methods within 8 dB of the leader. The steps follow
  those that no better method beats in time. These and the two best of each task are named.
fig02: Each task, and its leader's restoration.
