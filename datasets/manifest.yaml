# Where each test image comes from. README.md explains the fields.

sources:
  bm3d:
    package: bm3d==4.0.3
    sha256: e9cda8d65134b384fe1af50a40a446a77774711c1a3a7412e2144f5e8f3e4088
  pyunlocbox:
    package: pyunlocbox==0.6.1
    sha256: 4f6885947c34060aa9cfe6f0c10fbdd837647732e251dd7e7555900716fa84a4
  spams:
    package: spams==2.6.1
    sha256: 5735c31233046aac4233cc21832fc4a604169531b05ba6d2df42d581d0e0ffe0
  dncnn:
    url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a
  bmxd:
    url: https://raw.githubusercontent.com/yanik-porto/BMxD-Denoising/afc7c50497eb9d1d35f700cd55f20dcd5c09e540
  ece613:
    url: https://raw.githubusercontent.com/Kyxie/ECE-613/96cfc7a247b3b7f3d1f872779ccfc835a4ba099b
  ffdnet:
    url: https://raw.githubusercontent.com/cszn/FFDNet/e787f46df2f374ff3591186706229cb9a0591fea
  isdsb:
    url: https://raw.githubusercontent.com/yilunwang/FrameBased2DInpainting_ISDSB_1.0/ab2b179a0b50c45b03a5e63f9ba11029485a465a
  support_denoiser:
    url: https://raw.githubusercontent.com/jackygsb/A-Flexible-Model-based-Support-Denoiser-driven-Framework-for-Single-Image-Restoration-/9955207c1a855b73e8bbba8536f88c04fa50b112
  torchvision:
    url: https://download.pytorch.org/models

files:
  barbara.png:
    source: pyunlocbox
    member: doc/tutorials/barbara.png
    sha256: 9e10f4b77745df4a0403b8b2230e4d13ccae02862303916dd861783051bed5cd
    licence: not known to be free
  boat.png:
    source: spams
    member: extdata/boat.png
    sha256: 18bea4de1634456f5791d16301863fc974401d144cd6afb86f09a6be4620fe54
    licence: not known to be free
  cameraman256.png:
    source: bm3d
    member: examples/cameraman256.png
    sha256: 0da05a64c5090d4f49a021e884451788a5ae0b7ecf3b565be8afd5bf1cc1c2e2
    licence: not known to be free; its package is for non-commercial use
  classic5/baboon.bmp:
    source: dncnn
    member: testsets/classic5/baboon.bmp
    sha256: 3a425029590fcb175ca9300107826da5175f884452514cc31a8d023bb029e828
    licence: not known to be free
  classic5/barbara.bmp:
    source: dncnn
    member: testsets/classic5/barbara.bmp
    sha256: 409a4b07775ab1b34e88545e3b0b9b5af492062cff27ffa4cffffda8ffe64633
    licence: not known to be free
  classic5/boats.bmp:
    source: dncnn
    member: testsets/classic5/boats.bmp
    sha256: 4d600302c6a7b30a63b0b585da59698f05dcc2b6e0dc41ae0cfcc9b5d4cb3f67
    licence: not known to be free
  classic5/lena.bmp:
    source: dncnn
    member: testsets/classic5/lena.bmp
    sha256: ae9a378c2640beceb372cbd3593e12b8c58bd0ec366fbd392dd4334660bc0bec
    licence: not known to be free
  classic5/peppers.bmp:
    source: dncnn
    member: testsets/classic5/peppers.bmp
    sha256: cee2991e92c19e4dc53c1ff2a8f163fe08a335435a12fd41cf4ba452512ae1b5
    licence: not known to be free
  fingerprint.png:
    source: bmxd
    member: BM3D_images/fingerprint.png
    sha256: da7daa343256aa187cf36161e3113b382eb7bb37f3ba23d3dfc99e15697619ab
    licence: not known to be free
  he2014/Cameraman256.bmp:
    source: isdsb
    member: Cameraman256.bmp
    sha256: f021303b0900e6f629796f5373d7b4e3c1cd307d8bc993d7f1be71a1439b6264
    licence: not known to be free
  he2014/boat.bmp:
    source: support_denoiser
    member: Deblurring package/First test set/boat.bmp
    sha256: f6ac9fd736ca1269c66233873490183a5ac6721e5efee28e26aa647f19bf9d83
    licence: not known to be free
  he2014/man.bmp:
    source: support_denoiser
    member: Deblurring package/First test set/man.bmp
    sha256: 96729cd4af01ffeafe5bc880e8a84fd01b96668517778d82c8e4a702883790c3
    licence: not known to be free
  image_Lena512rgb.png:
    source: bm3d
    member: examples/image_Lena512rgb.png
    sha256: ab0642b305fe54290a0db041b2c007e78bb94584e367520b98eec0799f45c975
    licence: not known to be free; its package is for non-commercial use
  image_Peppers512rgb.png:
    source: bmxd
    member: BM3D_images/image_Peppers512rgb.png
    sha256: d7b926dff30cdbe2760f0f72d0850aac7d9b4bf2ad83a77370cef1e1ded52f9f
    licence: not known to be free
  set12/01.png:
    source: dncnn
    member: testsets/Set12/01.png
    sha256: 079229e13faff0a262a9d3eb9a7fa60868203f9b8545de6fb75aadf6fbca4296
    licence: not known to be free
  set12/02.png:
    source: dncnn
    member: testsets/Set12/02.png
    sha256: 576b2b3b6ff4d7e6c8ddccb0df645774f9b986c81219c28e16ba1935990a0b29
    licence: not known to be free
  set12/03.png:
    source: dncnn
    member: testsets/Set12/03.png
    sha256: 92de94d7b8ef9e645546821150eff5c765d0d29666f9bc7d20b61063f35c3305
    licence: not known to be free
  set12/04.png:
    source: dncnn
    member: testsets/Set12/04.png
    sha256: 839fb4770a5a71ab80f18b04a3521b7464451bb3d3e3c6555d538247599fe843
    licence: not known to be free
  set12/05.png:
    source: dncnn
    member: testsets/Set12/05.png
    sha256: 1707ee6fd18fe7d55a1ac7a2cc8818b1e5d5c4a1d6974d8cd4acc9e0f11025fc
    licence: not known to be free
  set12/06.png:
    source: dncnn
    member: testsets/Set12/06.png
    sha256: 02d125470b396b2c63fa428e65920a88e721d5558c54a5c0d25075c934bd0469
    licence: not known to be free
  set12/07.png:
    source: dncnn
    member: testsets/Set12/07.png
    sha256: 83d42aae735bde17c8e92e5c2544b07dd4ff2b77caaa64f5d3bcc34668f79597
    licence: not known to be free
  set12/08.png:
    source: dncnn
    member: testsets/Set12/08.png
    sha256: f07124a0b4bb493660210c209070aa9c9187e9e085a9f026a51a2b9f57e25f15
    licence: not known to be free
  set12/09.png:
    source: dncnn
    member: testsets/Set12/09.png
    sha256: 764b8a2748cc7ad381cccc047c5e512cb528c197ba86adb83aa339e8932e66c0
    licence: not known to be free
  set12/10.png:
    source: dncnn
    member: testsets/Set12/10.png
    sha256: 18bea4de1634456f5791d16301863fc974401d144cd6afb86f09a6be4620fe54
    licence: not known to be free
  set12/11.png:
    source: dncnn
    member: testsets/Set12/11.png
    sha256: a8791afbd2af4f977f30c3a9a72a50204264440c27b1f4bb282a085eb680abe1
    licence: not known to be free
  set12/12.png:
    source: dncnn
    member: testsets/Set12/12.png
    sha256: f6acd12953db8c1f5a0dda53fef4233be37a61702cd22d5be742cf7c039021f2
    licence: not known to be free
  slope.tif:
    source: ece613
    member: Homework2/slope.tif
    sha256: f582080c72cb296c6db3ff8b399ea7d2d9dd61492bbc35bbc115f0a93b68e1dd
    licence: not known to be free
  weights/DnCNN3.mat:
    source: dncnn
    member: model/DnCNN3.mat
    sha256: 3962377d522b6728417e364bf7a589cf34ddfb592af0bd9769e53f8123d17677
    licence: none is stated
  backbones/alexnet-owt-7be5be79.pth:
    source: torchvision
    member: alexnet-owt-7be5be79.pth
    sha256: 7be5be791159472b1fbf3c69796f7cb30dca7ad8466c2df70058c37116cdee02
    licence: trained on ImageNet, whose terms apply
  weights/FFDNet_gray.mat:
    source: ffdnet
    member: models/FFDNet_gray.mat
    sha256: 14c231e87a444a9bd85b0b5e174e73b4f6ac50bf4050e75a0d3f4d69f77a2093
    licence: none is stated

images:
  barbara256:
    title: Barbara
    file: barbara.png
    recipe: [crop 0 256 256 256]
    stand_in: brick
  barbara512:
    title: Barbara
    file: barbara.png
    stand_in: camera512
  boat:
    title: Boat
    file: boat.png
    recipe: [halve]
    stand_in: rocket
  cameraman:
    title: Cameraman
    file: cameraman256.png
    stand_in: camera
  # The file in he2014's own code, which is smoother than the usual one.
  cameraman_he2014:
    title: Cameraman
    file: he2014/Cameraman256.bmp
    recipe: [luma]
    stand_in: camera
  # These two come with the code of a later paper by he2014's authors.
  boat_he2014: {title: Boat, file: he2014/boat.bmp, recipe: [luma], stand_in: rocket}
  man_he2014: {title: Man, file: he2014/man.bmp, recipe: [luma], stand_in: cat}
  fingerprint1:
    title: Fingerprint 1
    file: fingerprint.png
    recipe: [crop 0 128 256 256]
    stand_in: whorl
  fingerprint2:
    title: Fingerprint 2
    file: fingerprint.png
    recipe: [crop 256 128 256 256]
    stand_in: arch
  house:
    title: House
    file: set12/02.png
    stand_in: coffee
  lena256:
    title: Lena
    file: image_Lena512rgb.png
    recipe: [luma, decimate]
    stand_in: astronaut
  lena512:
    title: Lena
    file: image_Lena512rgb.png
    recipe: [luma]
    stand_in: astronaut512
  man:
    title: Man
    file: set12/11.png
    recipe: [halve]
    stand_in: cat
  peppers:
    title: Peppers
    file: image_Peppers512rgb.png
    recipe: [luma]
    stand_in: camera512
  slope:
    title: Slope
    file: slope.tif
    stand_in: ramps
  # Other ways to bring an image to 256x256, for the readings.
  barbara_halved: {title: Barbara, file: barbara.png, recipe: [halve], stand_in: brick}
  boat_decimated: {title: Boat, file: boat.png, recipe: [decimate], stand_in: rocket}
  lena_halved: {title: Lena, file: image_Lena512rgb.png, recipe: [luma, halve], stand_in: astronaut}
  # No source is known for these three of he2014. Its "lena" is a bar pattern, not the portrait.
  barcode: {title: '"Lena"', stand_in: bars}
  bowl: {title: Bowl, stand_in: coffee}
  checkerboard: {title: Checkerboard, stand_in: squares}
  classic5_baboon: {title: Baboon, file: classic5/baboon.bmp, stand_in: camera512}
  classic5_barbara: {title: Barbara, file: classic5/barbara.bmp, stand_in: astronaut512}
  classic5_boats: {title: Boats, file: classic5/boats.bmp, stand_in: camera512}
  classic5_lena: {title: Lena, file: classic5/lena.bmp, stand_in: astronaut512}
  classic5_peppers: {title: Peppers, file: classic5/peppers.bmp, stand_in: camera512}
  set12_01: {title: Set12 01, file: set12/01.png, stand_in: camera}
  set12_02: {title: Set12 02, file: set12/02.png, stand_in: coffee}
  set12_03: {title: Set12 03, file: set12/03.png, stand_in: cat}
  set12_04: {title: Set12 04, file: set12/04.png, stand_in: brick}
  set12_05: {title: Set12 05, file: set12/05.png, stand_in: astronaut}
  set12_06: {title: Set12 06, file: set12/06.png, stand_in: rocket}
  set12_07: {title: Set12 07, file: set12/07.png, stand_in: ramps}
  set12_08: {title: Set12 08, file: set12/08.png, stand_in: astronaut512}
  set12_09: {title: Set12 09, file: set12/09.png, stand_in: camera512}
  set12_10: {title: Set12 10, file: set12/10.png, stand_in: astronaut512}
  set12_11: {title: Set12 11, file: set12/11.png, stand_in: camera512}
  set12_12: {title: Set12 12, file: set12/12.png, stand_in: astronaut512}

  # Free images: they need no download, and may be shown.
  astronaut: {title: Astronaut, sample: astronaut, recipe: [luma, halve], licence: public domain}
  astronaut512: {title: Astronaut, sample: astronaut, recipe: [luma], licence: public domain}
  brick: {title: Brick, sample: brick, recipe: [halve], licence: CC0}
  camera: {title: Camera, sample: camera, recipe: [halve], licence: CC0}
  camera512: {title: Camera, sample: camera, licence: CC0}
  cat: {title: Cat, sample: cat, recipe: [luma, crop 30 110 256 256], licence: CC0}
  coffee: {title: Coffee, sample: coffee, recipe: [luma, crop 30 160 256 256], licence: CC0}
  rocket: {title: Rocket, sample: rocket, recipe: [luma, crop 160 190 256 256], licence: public domain}
  astronaut_rgb: {title: Astronaut, sample: astronaut, recipe: [halve], licence: public domain}
  cat_rgb: {title: Cat, sample: cat, recipe: [crop 30 110 256 256], licence: CC0}
  coffee_rgb: {title: Coffee, sample: coffee, recipe: [crop 30 160 256 256], licence: CC0}
  rocket_rgb: {title: Rocket, sample: rocket, recipe: [crop 160 190 256 256], licence: public domain}
  arch: {title: Arch, drawing: arch, licence: MIT}
  whorl: {title: Whorl, drawing: whorl, licence: MIT}
  drawn: {title: Drawn, drawing: cartoon_and_texture, licence: MIT}
  drawn2: {title: Drawn 2, drawing: other_cartoon_and_texture, licence: MIT}
  bars: {title: Bars, drawing: bars, licence: MIT}
  squares: {title: Squares, drawing: squares, licence: MIT}
  ramps: {title: Ramps, drawing: ramps, licence: MIT}

  # Free images for tuning. No target scores them.
  coins: {title: Coins, sample: coins, recipe: [crop 20 180 128 128], licence: no known restrictions}
  portrait: {title: Portrait, sample: grace_hopper.jpg, recipe: [luma, halve, crop 70 100 128 128], licence: public domain}
  portrait_rgb: {title: Portrait, sample: grace_hopper.jpg, recipe: [halve, crop 70 100 96 96], licence: public domain}
  tissue: {title: Tissue, sample: immunohistochemistry, recipe: [luma, halve, crop 120 120 128 128], licence: no known restrictions}
  tissue_rgb: {title: Tissue, sample: immunohistochemistry, recipe: [halve, crop 120 120 96 96], licence: no known restrictions}
  coins256: {title: Coins, sample: coins, recipe: [crop 20 64 256 256], licence: no known restrictions}
  portrait256: {title: Portrait, sample: grace_hopper.jpg, recipe: [luma, halve, crop 20 0 256 256], licence: public domain}
  portrait256_rgb: {title: Portrait, sample: grace_hopper.jpg, recipe: [halve, crop 20 0 256 256], licence: public domain}
  tissue256: {title: Tissue, sample: immunohistochemistry, recipe: [luma, halve], licence: no known restrictions}
  tissue256_rgb: {title: Tissue, sample: immunohistochemistry, recipe: [halve], licence: no known restrictions}
  head: {title: Head, sample: s1045.ima.gz, licence: shipped with Matplotlib}
  head_complex: {title: Head with a phase, sample: s1045.ima.gz, recipe: [phase 3], licence: shipped with Matplotlib}
  camera_complex: {title: Camera with a phase, sample: camera, recipe: [halve, phase 3], licence: CC0}
