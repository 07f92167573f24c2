"""What a study is: its experiments, outputs, pictures, readings and tuned parameters."""
