# The dependencies of pyproject.toml, for conda. Under --sdm conda, jobs bring the package along.
# To work in this environment yourself, activate it and run: pip install --no-deps -e .
name: inpaintbench
channels:
  - conda-forge
dependencies:
  - python>=3.11,<3.14
  - h5py>=3.11
  - imagecodecs>=2026.3
  - jinja2>=3.1
  - jsonschema>=4.18
  - matplotlib-base>=3.9
  - numba>=0.61
  - numpy>=2.0
  - pandas>=2.2
  - pillow>=11.0
  - platformdirs>=4.0
  - psutil>=5.9
  - pywavelets>=1.6
  - pyyaml>=6.0
  - rich>=14.3
  - scikit-image>=0.24
  - scipy>=1.13
  - tifffile>=2026.3
  - pip
  - pip:
      # For non-commercial use only. Without this line, the rows that need it are not compared.
      - bm3d>=4.0.3
      - curvelets>=1.2
      - editables>=0.5
      - furo>=2025.9
      - hatchling>=1.27
      - httpx2[socks]>=2.0
      - hypothesis>=6.100
      - jpeglib>=1.0.2
      - mypy>=1.11
      - myst-parser>=4.0
      - opencv-contrib-python-headless>=4.10.0.84
      - opencv-contrib-python-headless<5.1; sys_platform == 'darwin'
      - pytest>=8.0
      - pytest-xdist>=3.6
      - ruff>=0.8
      - snakefmt>=0.11
      - snakemake>=9.19,<10
      - snakemake-executor-plugin-cluster-generic>=1.0
      - sphinx>=8.2
      - unearth>=0.19
      - urllib3>=2.0
