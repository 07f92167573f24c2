# The files of the targets brain_mri, complex_mri and jpeg_sets, in the form of manifest.yaml.

sources:
  istanet:
    url: https://raw.githubusercontent.com/jianzhangcs/ISTA-Net-PyTorch/f69904068fe1417d149992f8b5c10bc4e24c5feb
  fbcnn:
    url: https://raw.githubusercontent.com/jiaxi-jiang/FBCNN/54d1831927506b3247e2d4d245abb4f4dab1a1cd
  hggdp:
    url: https://raw.githubusercontent.com/yqx7150/HGGDP/f119ec2ed72262061301a9194b10d2aaf5491793

files:
  brain_mri/brain_test_01.png:
    source: istanet
    member: data/BrainImages_test/brain_test_01.png
    sha256: 9189d33c83a63e59b6cdd305a70bffe75e880211cbd157fd2ba95be39c3a8c70
    licence: not known to be free
  brain_mri/brain_test_02.png:
    source: istanet
    member: data/BrainImages_test/brain_test_02.png
    sha256: 526145541ccd31d54e554f53adaf6e418cf1cce9c286c24401d8df91899bdfba
    licence: not known to be free
  brain_mri/brain_test_03.png:
    source: istanet
    member: data/BrainImages_test/brain_test_03.png
    sha256: 764db3c04a039983acd5195d06c1ef1644189d01816d8aca625f7eab2a7d68bc
    licence: not known to be free
  brain_mri/brain_test_04.png:
    source: istanet
    member: data/BrainImages_test/brain_test_04.png
    sha256: 4f1adab5c2332cfbf57577441ff3ac89d373e2c8336ce82c0bdd1cf1cbae7087
    licence: not known to be free
  brain_mri/brain_test_05.png:
    source: istanet
    member: data/BrainImages_test/brain_test_05.png
    sha256: 52ecf83ff43dc1a49c1d0721ab436f643ce1b4e9b5d87e2464410d8d640ab940
    licence: not known to be free
  brain_mri/brain_test_06.png:
    source: istanet
    member: data/BrainImages_test/brain_test_06.png
    sha256: 4a687dc90bdb5c6a5fccbbcb4f4102c36d7157bfda26e42cb405948f148b5a46
    licence: not known to be free
  brain_mri/brain_test_07.png:
    source: istanet
    member: data/BrainImages_test/brain_test_07.png
    sha256: 91d507a5dfb2280052140d7b0c0016fda8cc1bb2478e96db40d7ec40afeecbe7
    licence: not known to be free
  brain_mri/brain_test_08.png:
    source: istanet
    member: data/BrainImages_test/brain_test_08.png
    sha256: 9889699e9ad1f95108fc838b38c4f47a231c6435c4a243951418f01d7bd28984
    licence: not known to be free
  brain_mri/brain_test_09.png:
    source: istanet
    member: data/BrainImages_test/brain_test_09.png
    sha256: 6e0dd6570d56d2a5868bff8c3b5d668523817a7fae4039c9c1e798956aa32a89
    licence: not known to be free
  brain_mri/brain_test_10.png:
    source: istanet
    member: data/BrainImages_test/brain_test_10.png
    sha256: faaca9cf21f1b589a5175c93626f049206b7a54577bd42cf5e9bb15e07e6b3a6
    licence: not known to be free
  brain_mri/brain_test_11.png:
    source: istanet
    member: data/BrainImages_test/brain_test_11.png
    sha256: 4c8c8d550c48e724184d4cfc595ea9e38cf60456d539a51f773182976f492ffb
    licence: not known to be free
  brain_mri/brain_test_12.png:
    source: istanet
    member: data/BrainImages_test/brain_test_12.png
    sha256: 3fbbe14e143f4920f6540baa2dc809e2d323f27d8973bdf0519142d4a517c0e4
    licence: not known to be free
  brain_mri/brain_test_13.png:
    source: istanet
    member: data/BrainImages_test/brain_test_13.png
    sha256: 4e2656aa8087e39868d2f25f40038f07c3d0af75abf688f706d395a0318f8d34
    licence: not known to be free
  brain_mri/brain_test_14.png:
    source: istanet
    member: data/BrainImages_test/brain_test_14.png
    sha256: bebc1590c9e0ac31e393031540683722af5b2160f213bc074b58e35d5ca91506
    licence: not known to be free
  brain_mri/brain_test_15.png:
    source: istanet
    member: data/BrainImages_test/brain_test_15.png
    sha256: d2559d1233ce3d1041b86a647a13f0f3957223b28aefcc38f34364ca832aef80
    licence: not known to be free
  brain_mri/brain_test_16.png:
    source: istanet
    member: data/BrainImages_test/brain_test_16.png
    sha256: 0b621e77376c984b946b41ac295aefa8f0056c3d317c7ef35b8a8379ba702fa9
    licence: not known to be free
  brain_mri/brain_test_17.png:
    source: istanet
    member: data/BrainImages_test/brain_test_17.png
    sha256: 81efc0849681771b52ca491bb1d6510de5433eed06afd2d0d784a51d043ff691
    licence: not known to be free
  brain_mri/brain_test_18.png:
    source: istanet
    member: data/BrainImages_test/brain_test_18.png
    sha256: 2866e10eb0dac7441f3ac835d0a1e3a5d15830211d09e4da069ccacc5d962afb
    licence: not known to be free
  brain_mri/brain_test_19.png:
    source: istanet
    member: data/BrainImages_test/brain_test_19.png
    sha256: fa7dc97796bab25bb4da041ebe2e9aae5a17aff1acee7f3bf52f855b6769c050
    licence: not known to be free
  brain_mri/brain_test_20.png:
    source: istanet
    member: data/BrainImages_test/brain_test_20.png
    sha256: fb8f521e221f3405dc963f8e09c1591d5ed7fdc91b256817c422a44883e17c80
    licence: not known to be free
  brain_mri/brain_test_21.png:
    source: istanet
    member: data/BrainImages_test/brain_test_21.png
    sha256: 99bc19ec5a58b29462f48e59758519dadd75651b20d1af55c80c283bf3efba20
    licence: not known to be free
  brain_mri/brain_test_22.png:
    source: istanet
    member: data/BrainImages_test/brain_test_22.png
    sha256: aabe10e6d1e2d58a3dce7a5f775c63d588f689e62a08f696c8072492b7a62ad1
    licence: not known to be free
  brain_mri/brain_test_23.png:
    source: istanet
    member: data/BrainImages_test/brain_test_23.png
    sha256: 7be11cc681614eb12d83fc2715fede1bb79c11af499001d2cc5ddb1dded6ef33
    licence: not known to be free
  brain_mri/brain_test_24.png:
    source: istanet
    member: data/BrainImages_test/brain_test_24.png
    sha256: d4bb27f7e9a205baf61610762aa5fb30c9572fb2a5b45e7a2a86ae6fc5febbb1
    licence: not known to be free
  brain_mri/brain_test_25.png:
    source: istanet
    member: data/BrainImages_test/brain_test_25.png
    sha256: 2612ea24e23ce3c27f6b94dd11a53e195b73b3c9430cc252c4040343b76bd524
    licence: not known to be free
  brain_mri/brain_test_26.png:
    source: istanet
    member: data/BrainImages_test/brain_test_26.png
    sha256: 821a6a7b87e70b14ab252cd2b1ba930cfa44f970d5f41f0c7884cb281119df00
    licence: not known to be free
  brain_mri/brain_test_27.png:
    source: istanet
    member: data/BrainImages_test/brain_test_27.png
    sha256: 234bc9f6af5878b0a2e7c361dde6e9cf672cb33f9c2c79b8b42f35b4c6f70c67
    licence: not known to be free
  brain_mri/brain_test_28.png:
    source: istanet
    member: data/BrainImages_test/brain_test_28.png
    sha256: bf0aae562955f0880548aa839a4b80b2478137c79af0e18abf50a70a7fb91c2a
    licence: not known to be free
  brain_mri/brain_test_29.png:
    source: istanet
    member: data/BrainImages_test/brain_test_29.png
    sha256: f4b22a35668ea007651e0c52f8951d1de4de8215aa0312300c14a5615167d387
    licence: not known to be free
  brain_mri/brain_test_30.png:
    source: istanet
    member: data/BrainImages_test/brain_test_30.png
    sha256: 9fd0e16ae4af8c0b52970cce83760bc9f0f240983068a9ba6fefa3e3d2376f03
    licence: not known to be free
  brain_mri/brain_test_31.png:
    source: istanet
    member: data/BrainImages_test/brain_test_31.png
    sha256: b87f61d0cb2f8afd9b3a3c98ddea48b3287d80fb6228aa35a27348c55241a8bb
    licence: not known to be free
  brain_mri/brain_test_32.png:
    source: istanet
    member: data/BrainImages_test/brain_test_32.png
    sha256: 97f0a9ddcf659d66cdf0aeb2242a643061b92b568b442025119293a8077f9d25
    licence: not known to be free
  brain_mri/brain_test_33.png:
    source: istanet
    member: data/BrainImages_test/brain_test_33.png
    sha256: 1f88d9d6d6aff880a07914f271596561eadaa909dcbaa9bf8b0c201db3f33553
    licence: not known to be free
  brain_mri/brain_test_34.png:
    source: istanet
    member: data/BrainImages_test/brain_test_34.png
    sha256: 00b2bf2d3895d9d00d6398ad09cc5b1f92b5b9703569fcbc91a4f43e7ef7bd0f
    licence: not known to be free
  brain_mri/brain_test_35.png:
    source: istanet
    member: data/BrainImages_test/brain_test_35.png
    sha256: 7d5458f18ff549af055a3a5db13122d231f8c7417eb415c89ea6219b7518c16e
    licence: not known to be free
  brain_mri/brain_test_36.png:
    source: istanet
    member: data/BrainImages_test/brain_test_36.png
    sha256: f794bc52f1adf66f8fd58798a1f6aa83df834630812e2be7f27cdae0b9728c17
    licence: not known to be free
  brain_mri/brain_test_37.png:
    source: istanet
    member: data/BrainImages_test/brain_test_37.png
    sha256: d8937afb14f95c57c9c904c7580c033ba3f3d71f00e73944222f4b3779e140c2
    licence: not known to be free
  brain_mri/brain_test_38.png:
    source: istanet
    member: data/BrainImages_test/brain_test_38.png
    sha256: f8b4c6078a0f47165fbb3bbdde0ed102cff068e6b0f84c732d9931e98a99fdb2
    licence: not known to be free
  brain_mri/brain_test_39.png:
    source: istanet
    member: data/BrainImages_test/brain_test_39.png
    sha256: a873244046084e60ed30a99cbdd84ac3b0d8fe3064dfb4a0ded7bacb5f58fd4f
    licence: not known to be free
  brain_mri/brain_test_40.png:
    source: istanet
    member: data/BrainImages_test/brain_test_40.png
    sha256: a30f76d4261065c975982c21a1c96eb34cf04487088a8457b514172ef8564d6e
    licence: not known to be free
  brain_mri/brain_test_41.png:
    source: istanet
    member: data/BrainImages_test/brain_test_41.png
    sha256: 7d685893cc7ca21f77c0948c866c9624e4fcda1339d30eb10ba76bdb52f09c7b
    licence: not known to be free
  brain_mri/brain_test_42.png:
    source: istanet
    member: data/BrainImages_test/brain_test_42.png
    sha256: 4a2e976e6899a74e2f10ca7b3116c2c8a5620c0ea2631c46f9aa36470084d587
    licence: not known to be free
  brain_mri/brain_test_43.png:
    source: istanet
    member: data/BrainImages_test/brain_test_43.png
    sha256: a4bb5af7d8fe522b479554378fd9dd6bef9d9d9f865d98d7c99b9f0acb8b93a4
    licence: not known to be free
  brain_mri/brain_test_44.png:
    source: istanet
    member: data/BrainImages_test/brain_test_44.png
    sha256: 5a4d975f22757098f9a6743c6dd4586eb2e2677834c03c56b7f27c2b06304b10
    licence: not known to be free
  brain_mri/brain_test_45.png:
    source: istanet
    member: data/BrainImages_test/brain_test_45.png
    sha256: fb78ee85c92be46e51d9f1286c2dcecee140baa2a11421a1922f8fd44bd5c1f3
    licence: not known to be free
  brain_mri/brain_test_46.png:
    source: istanet
    member: data/BrainImages_test/brain_test_46.png
    sha256: 290e46b2cebf709e73c8e2ba915f71d4896edf87eddf25d7949d0a7196f37f81
    licence: not known to be free
  brain_mri/brain_test_47.png:
    source: istanet
    member: data/BrainImages_test/brain_test_47.png
    sha256: b796e535fd916cd9de095052bcf406031285e10cc3e24518b552b1ffa17246ad
    licence: not known to be free
  brain_mri/brain_test_48.png:
    source: istanet
    member: data/BrainImages_test/brain_test_48.png
    sha256: 4997892afea15e097971f42f384a6ac99817feb61a36f3e35b29b0a3731440eb
    licence: not known to be free
  brain_mri/brain_test_49.png:
    source: istanet
    member: data/BrainImages_test/brain_test_49.png
    sha256: 30f8eb0f08211b775afb25e55df3414c0aa850d9b8e627a45a7f78be026eefc5
    licence: not known to be free
  brain_mri/brain_test_50.png:
    source: istanet
    member: data/BrainImages_test/brain_test_50.png
    sha256: 592937ba703597a7edb667cc86812be2f191146594e960fd40939e32394a394e
    licence: not known to be free
  brain_mri/mask_10.mat:
    source: istanet
    member: sampling_matrix/mask_10.mat
    sha256: 107e1550e7d1a529f90f99eaa1993961b741293a384ec992b6b9bee227ac773e
    licence: not known to be free
  brain_mri/mask_20.mat:
    source: istanet
    member: sampling_matrix/mask_20.mat
    sha256: 88917e951cc396936b9e5cedeb3c88055f2e54c831f72a00699066f00e11963c
    licence: not known to be free
  brain_mri/mask_30.mat:
    source: istanet
    member: sampling_matrix/mask_30.mat
    sha256: f5ec50ae5f637301ce054016af44a534dc449e9ca7b4dbbab717b17204c51e12
    licence: not known to be free
  live1/bikes.png:
    source: fbcnn
    member: testsets/LIVE1_gray/bikes.png
    sha256: e7e0dc93c0e18b48c7a91bb82aaba66a5fb9019b4a339bfc4906e17de6ecf771
    licence: not known to be free
  live1/building2.png:
    source: fbcnn
    member: testsets/LIVE1_gray/building2.png
    sha256: 2a4a4c99bc60b82a1f6988e85679aae99acd4c69f1dbe1d83388fe4544ffaf6b
    licence: not known to be free
  live1/buildings.png:
    source: fbcnn
    member: testsets/LIVE1_gray/buildings.png
    sha256: e2445644eb81d43fd885c47bd429935bea16eff8ea018d9d1fc5e3617ea92a9e
    licence: not known to be free
  live1/caps.png:
    source: fbcnn
    member: testsets/LIVE1_gray/caps.png
    sha256: 05c80065d44ce4c2d7377d4baa4beabc8272aecc255da835f6421ed3d8fd1050
    licence: not known to be free
  live1/carnivaldolls.png:
    source: fbcnn
    member: testsets/LIVE1_gray/carnivaldolls.png
    sha256: 683089a830a623aab9e05fd63d196620bb11e4b74e099311f888310cfc0426fb
    licence: not known to be free
  live1/cemetry.png:
    source: fbcnn
    member: testsets/LIVE1_gray/cemetry.png
    sha256: a30e792679da2964803cc2cf93bfc0372e06e7d7891d68295878333c47327214
    licence: not known to be free
  live1/churchandcapitol.png:
    source: fbcnn
    member: testsets/LIVE1_gray/churchandcapitol.png
    sha256: 333a0310ae1d791b1e34f76b31c02ca8246c1b34cd08eb162b6b9695a97e6ede
    licence: not known to be free
  live1/coinsinfountain.png:
    source: fbcnn
    member: testsets/LIVE1_gray/coinsinfountain.png
    sha256: d36959365d5ecc8f187e6fee02f64ca1cc4ae78ef4bc226d815ebbd95287e524
    licence: not known to be free
  live1/dancers.png:
    source: fbcnn
    member: testsets/LIVE1_gray/dancers.png
    sha256: 9c6aac80fcbe2c8091cf181c64325417f2419f1390068fb1150d0c05d5939d20
    licence: not known to be free
  live1/flowersonih35.png:
    source: fbcnn
    member: testsets/LIVE1_gray/flowersonih35.png
    sha256: ea099847c8dee1628f974bbf5d928c8ce4d210d5bde8031cf148b256b32a991c
    licence: not known to be free
  live1/house.png:
    source: fbcnn
    member: testsets/LIVE1_gray/house.png
    sha256: b539870588ac6f32312d8c2b7850707a6d4fecf8471a9a6dea096f6fe931813b
    licence: not known to be free
  live1/lighthouse2.png:
    source: fbcnn
    member: testsets/LIVE1_gray/lighthouse2.png
    sha256: 2d677883ea4997d6bfc99e5e68650a4d80b550eec1469ba1000144496605a9c5
    licence: not known to be free
  live1/lighthouse3.png:
    source: fbcnn
    member: testsets/LIVE1_gray/lighthouse3.png
    sha256: 47e24f0bb28ff30a077543438fd1c5399b53008bf98b6902662bfea9b265dfe0
    licence: not known to be free
  live1/manfishing.png:
    source: fbcnn
    member: testsets/LIVE1_gray/manfishing.png
    sha256: 86e04946f2c8573ea90e434e4d71805fe63ddd45f0750de6c4245b912eb07d7f
    licence: not known to be free
  live1/monarch.png:
    source: fbcnn
    member: testsets/LIVE1_gray/monarch.png
    sha256: 0ada3b69d727e252eafce8ae6b09b1f369f90dc802410edaca693593afa9d656
    licence: not known to be free
  live1/ocean.png:
    source: fbcnn
    member: testsets/LIVE1_gray/ocean.png
    sha256: 37bb8f3615f17a314950e12a984fcbbd0e3d4b910ebca3f2e1ed3e9cd9dc0b24
    licence: not known to be free
  live1/paintedhouse.png:
    source: fbcnn
    member: testsets/LIVE1_gray/paintedhouse.png
    sha256: 166db17ff93ef71a3e0529a7b9a38470d7b79e4904f75e1ae049140bf81f88fc
    licence: not known to be free
  live1/parrots.png:
    source: fbcnn
    member: testsets/LIVE1_gray/parrots.png
    sha256: 5bc0d9cdd174e5b74df749547734e1ff6068481dfeeaea51d7af7666d97e7cef
    licence: not known to be free
  live1/plane.png:
    source: fbcnn
    member: testsets/LIVE1_gray/plane.png
    sha256: 0b5d5f9cb52957a33c94a97dd17f961aaa09fd89b4ce55aaa282ff151b00281e
    licence: not known to be free
  live1/rapids.png:
    source: fbcnn
    member: testsets/LIVE1_gray/rapids.png
    sha256: 1d05591844a4b8f4c049b81ed416ee8b3fbb881953cadffbfc15e73bada1802a
    licence: not known to be free
  live1/sailing1.png:
    source: fbcnn
    member: testsets/LIVE1_gray/sailing1.png
    sha256: 69bc5ab55dc8c278066bc64fd8d6247b4d1bec07138132aa5f0d7c35a3451437
    licence: not known to be free
  live1/sailing2.png:
    source: fbcnn
    member: testsets/LIVE1_gray/sailing2.png
    sha256: c8a8f9b9c94f4773dc16036b78e1dd6360ebf06d2d16a733f3a9a8a1f7c3799d
    licence: not known to be free
  live1/sailing3.png:
    source: fbcnn
    member: testsets/LIVE1_gray/sailing3.png
    sha256: 961777927886454793b6928a5ec2869ef5ee392a19644fcb011c68f9eb51958d
    licence: not known to be free
  live1/sailing4.png:
    source: fbcnn
    member: testsets/LIVE1_gray/sailing4.png
    sha256: 16088be4161b8f85c079d2f0c63fc66f38f5954b65ac351a836932feadbf5918
    licence: not known to be free
  live1/statue.png:
    source: fbcnn
    member: testsets/LIVE1_gray/statue.png
    sha256: f410fb70fd442204507539eacc19288c3a3dda2e484ea81fa9e8d0942663cf38
    licence: not known to be free
  live1/stream.png:
    source: fbcnn
    member: testsets/LIVE1_gray/stream.png
    sha256: 682104b85913667d9da7f42c4c7c64032ab1f0af4de282d2808cd64fe362b993
    licence: not known to be free
  live1/studentsculpture.png:
    source: fbcnn
    member: testsets/LIVE1_gray/studentsculpture.png
    sha256: 66d4ffe70a5f3301f97b36cf63b05fe9e74ba482012c3ef73b43b22b9c2ba450
    licence: not known to be free
  live1/woman.png:
    source: fbcnn
    member: testsets/LIVE1_gray/woman.png
    sha256: 7d4265ad963982eb93a79ae436129ba7c8445e6c46c7d8009a0c10abb0914566
    licence: not known to be free
  live1/womanhat.png:
    source: fbcnn
    member: testsets/LIVE1_gray/womanhat.png
    sha256: fea79fc06506766d21e00d2e99885fe7ed90b988df5a15854a2b3402ba3e1182
    licence: not known to be free
  complex_mri/mask_cart_085.mat:
    source: hggdp
    member: hggdp_rec/mask/mask_cart_085.mat
    sha256: 4c6e0c49c4380448c61e2761f077e7dde43e1cc78fb1fdce4f8dbff82ec56162
    licence: for non-commercial use only
  complex_mri/mask_radial_010.mat:
    source: hggdp
    member: hggdp_rec/mask/mask_radial_010.mat
    sha256: f1dce80d6d58e43cdee56369810c24fbaf4b1ef1b8f166786d8ee2499bf74313
    licence: for non-commercial use only
  complex_mri/mask_radial_020.mat:
    source: hggdp
    member: hggdp_rec/mask/mask_radial_020.mat
    sha256: 77cf46dbfea49f5aa9ef902403dce0ebab449bb8e78dc68be0a0411990029657
    licence: for non-commercial use only
  complex_mri/mask_radial_030.mat:
    source: hggdp
    member: hggdp_rec/mask/mask_radial_030.mat
    sha256: d2e06d39528bc9848ec244540b62583951fe1bb8995f626cdc3190b0f80b5d48
    licence: for non-commercial use only
  complex_mri/mask_random_015.mat:
    source: hggdp
    member: hggdp_rec/mask/mask_random_015.mat
    sha256: 1c631745978aad66f90ac5a376c39578dcb6bf0c5ea4dea6c817aa47f36b829f
    licence: for non-commercial use only
  complex_mri/test_data_01.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_01.mat
    sha256: 40deed84b1c41ed12005781cbfa78ca530c4f7ceb99f086ab643f314b44fd83d
    licence: for non-commercial use only
  complex_mri/test_data_02.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_02.mat
    sha256: 3b78a63f30ae57671f917c3429951fc2ecce99d0b1035edcce2295c4430342a7
    licence: for non-commercial use only
  complex_mri/test_data_03.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_03.mat
    sha256: 337a4a1f4362d02ff27ad417fe9cbff0bd4a42be55b656416c81b829ba901be0
    licence: for non-commercial use only
  complex_mri/test_data_04.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_04.mat
    sha256: 391b1f9b4d35bddbc5af6d72a25e89d0736a365c77836713d9c271e6b297a376
    licence: for non-commercial use only
  complex_mri/test_data_05.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_05.mat
    sha256: 2de7cd17bb15810c3469aa33fcaff8c998551bcc01132acb09ed9efa7f1b57b9
    licence: for non-commercial use only
  complex_mri/test_data_06.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_06.mat
    sha256: 2c2eb9ebe1e73e873d64ea86570ee788c2a2924df3a8eacfb7e9dfaa26fe24fc
    licence: for non-commercial use only
  complex_mri/test_data_07.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_07.mat
    sha256: 595355c688f68047aa68c15f4230dc5242ab98959bd5db9fac77f55e9cb166d9
    licence: for non-commercial use only
  complex_mri/test_data_08.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_08.mat
    sha256: 217b6911e1414608c3bcc85b044dbcc56a6d2c1bfafd7ed342d1fe7622748c94
    licence: for non-commercial use only
  complex_mri/test_data_09.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_09.mat
    sha256: 40896966ecdbc482f541607ed670fb94025b6401b9969f53e76ec546bf6730ad
    licence: for non-commercial use only
  complex_mri/test_data_10.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_10.mat
    sha256: 8d8651f2532e9fb67f7f4285ccf074a65d79fae8b1616683bf05ade9ef8099a2
    licence: for non-commercial use only
  complex_mri/test_data_11.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_11.mat
    sha256: 6cb79be064283c19ac78721e9aab5d09786da3d8477e682f522268cab3db665d
    licence: for non-commercial use only
  complex_mri/test_data_12.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_12.mat
    sha256: f9e6db47309c5e55de9103ac31cf8e0cbf32e3be4c430dec3bdb4c821414922e
    licence: for non-commercial use only
  complex_mri/test_data_13.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_13.mat
    sha256: 65e9072f363edf576f9a8245a1248e0509e6ca7627dd8c133ddc6092124fdace
    licence: for non-commercial use only
  complex_mri/test_data_14.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_14.mat
    sha256: 5ca95e2abb35459b7d6598f7bfefd6caeda51bfe903e746ffe39b1f0bfca6035
    licence: for non-commercial use only
  complex_mri/test_data_15.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_15.mat
    sha256: 9f4956eca107cac7ab45c48e4449269dd28dacd5210e0177d9df61ead32991c0
    licence: for non-commercial use only
  complex_mri/test_data_16.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_16.mat
    sha256: a4c08be5b41777325d012f17d28346c7e1ba030489e7dab240e1ca8d1de791f9
    licence: for non-commercial use only
  complex_mri/test_data_17.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_17.mat
    sha256: 96c683d319c335d1c345fed5f56e404f89497935edf05d8c30889da8f1b35b57
    licence: for non-commercial use only
  complex_mri/test_data_18.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_18.mat
    sha256: 0518eccd7e61ed32aed39dbf9d811cc882d1a7e3672bf5acc08f2e60c72cf27c
    licence: for non-commercial use only
  complex_mri/test_data_19.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_19.mat
    sha256: 1da5047211a5cbed29c4f8bd951b17c2391c73846bf7ce0d7834310bb9e2eec7
    licence: for non-commercial use only
  complex_mri/test_data_20.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_20.mat
    sha256: e0be67f2a960183354c9979668ad1e5ff2719677b25d3949d82ec1c0f6e99d57
    licence: for non-commercial use only
  complex_mri/test_data_21.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_21.mat
    sha256: d98d0356046f790e2948d686250c1541daeebcbd4ea4171f258aa757242aae1a
    licence: for non-commercial use only
  complex_mri/test_data_22.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_22.mat
    sha256: 989569fedb61d35354412389c555cbc133614b7f8442192fea57cbe4410c0784
    licence: for non-commercial use only
  complex_mri/test_data_23.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_23.mat
    sha256: af1bd1ab0714594b9b29a4b3af6b00897876fd29f11c4110aee234d0ce5e7f16
    licence: for non-commercial use only
  complex_mri/test_data_24.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_24.mat
    sha256: 1dc02a94f8b5eac0dc7d123a4dfd5de573f309fcb222c551f30740095ca3c9fd
    licence: for non-commercial use only
  complex_mri/test_data_25.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_25.mat
    sha256: 0da93eb2e0d6f2a1c9051d2c687a4517c7c608c785c193d57335dcae9f86d470
    licence: for non-commercial use only
  complex_mri/test_data_26.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_26.mat
    sha256: 585ec0c08269b71f3df75a470d3c7da95c47cfea4d1bc53fa97e7428e4e1ba16
    licence: for non-commercial use only
  complex_mri/test_data_27.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_27.mat
    sha256: 26079733a94ce4890716f39ddb7441b7655166e2543ce028dd485a72a7ce3947
    licence: for non-commercial use only
  complex_mri/test_data_28.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_28.mat
    sha256: e383a5ec7fe4377050b78261ca27d2d4ab0206dd5025b312832f8c1266639308
    licence: for non-commercial use only
  complex_mri/test_data_29.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_29.mat
    sha256: fd47ef21706e4e91a952453bfa7d78f5f5e3415227d4898d252504c476a594be
    licence: for non-commercial use only
  complex_mri/test_data_30.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_30.mat
    sha256: ea0320719ac9192db2aab1f22991c5c083daab2345ec4fbe27b1431134da8132
    licence: for non-commercial use only
  complex_mri/test_data_31.mat:
    source: hggdp
    member: hggdp_rec/test_image31/test_data_31.mat
    sha256: 6e713ac77119479a3afc896d2954efb61940f584f6cc455c4db038da230e8c66
    licence: for non-commercial use only

images:
  brain_01: {title: Brain 01, file: brain_mri/brain_test_01.png, stand_in: camera}
  brain_02: {title: Brain 02, file: brain_mri/brain_test_02.png, stand_in: camera}
  brain_03: {title: Brain 03, file: brain_mri/brain_test_03.png, stand_in: camera}
  brain_04: {title: Brain 04, file: brain_mri/brain_test_04.png, stand_in: camera}
  brain_05: {title: Brain 05, file: brain_mri/brain_test_05.png, stand_in: camera}
  brain_06: {title: Brain 06, file: brain_mri/brain_test_06.png, stand_in: camera}
  brain_07: {title: Brain 07, file: brain_mri/brain_test_07.png, stand_in: camera}
  brain_08: {title: Brain 08, file: brain_mri/brain_test_08.png, stand_in: camera}
  brain_09: {title: Brain 09, file: brain_mri/brain_test_09.png, stand_in: camera}
  brain_10: {title: Brain 10, file: brain_mri/brain_test_10.png, stand_in: camera}
  brain_11: {title: Brain 11, file: brain_mri/brain_test_11.png, stand_in: camera}
  brain_12: {title: Brain 12, file: brain_mri/brain_test_12.png, stand_in: camera}
  brain_13: {title: Brain 13, file: brain_mri/brain_test_13.png, stand_in: camera}
  brain_14: {title: Brain 14, file: brain_mri/brain_test_14.png, stand_in: camera}
  brain_15: {title: Brain 15, file: brain_mri/brain_test_15.png, stand_in: camera}
  brain_16: {title: Brain 16, file: brain_mri/brain_test_16.png, stand_in: camera}
  brain_17: {title: Brain 17, file: brain_mri/brain_test_17.png, stand_in: camera}
  brain_18: {title: Brain 18, file: brain_mri/brain_test_18.png, stand_in: camera}
  brain_19: {title: Brain 19, file: brain_mri/brain_test_19.png, stand_in: camera}
  brain_20: {title: Brain 20, file: brain_mri/brain_test_20.png, stand_in: camera}
  brain_21: {title: Brain 21, file: brain_mri/brain_test_21.png, stand_in: camera}
  brain_22: {title: Brain 22, file: brain_mri/brain_test_22.png, stand_in: camera}
  brain_23: {title: Brain 23, file: brain_mri/brain_test_23.png, stand_in: camera}
  brain_24: {title: Brain 24, file: brain_mri/brain_test_24.png, stand_in: camera}
  brain_25: {title: Brain 25, file: brain_mri/brain_test_25.png, stand_in: camera}
  brain_26: {title: Brain 26, file: brain_mri/brain_test_26.png, stand_in: camera}
  brain_27: {title: Brain 27, file: brain_mri/brain_test_27.png, stand_in: camera}
  brain_28: {title: Brain 28, file: brain_mri/brain_test_28.png, stand_in: camera}
  brain_29: {title: Brain 29, file: brain_mri/brain_test_29.png, stand_in: camera}
  brain_30: {title: Brain 30, file: brain_mri/brain_test_30.png, stand_in: camera}
  brain_31: {title: Brain 31, file: brain_mri/brain_test_31.png, stand_in: camera}
  brain_32: {title: Brain 32, file: brain_mri/brain_test_32.png, stand_in: camera}
  brain_33: {title: Brain 33, file: brain_mri/brain_test_33.png, stand_in: camera}
  brain_34: {title: Brain 34, file: brain_mri/brain_test_34.png, stand_in: camera}
  brain_35: {title: Brain 35, file: brain_mri/brain_test_35.png, stand_in: camera}
  brain_36: {title: Brain 36, file: brain_mri/brain_test_36.png, stand_in: camera}
  brain_37: {title: Brain 37, file: brain_mri/brain_test_37.png, stand_in: camera}
  brain_38: {title: Brain 38, file: brain_mri/brain_test_38.png, stand_in: camera}
  brain_39: {title: Brain 39, file: brain_mri/brain_test_39.png, stand_in: camera}
  brain_40: {title: Brain 40, file: brain_mri/brain_test_40.png, stand_in: camera}
  brain_41: {title: Brain 41, file: brain_mri/brain_test_41.png, stand_in: camera}
  brain_42: {title: Brain 42, file: brain_mri/brain_test_42.png, stand_in: camera}
  brain_43: {title: Brain 43, file: brain_mri/brain_test_43.png, stand_in: camera}
  brain_44: {title: Brain 44, file: brain_mri/brain_test_44.png, stand_in: camera}
  brain_45: {title: Brain 45, file: brain_mri/brain_test_45.png, stand_in: camera}
  brain_46: {title: Brain 46, file: brain_mri/brain_test_46.png, stand_in: camera}
  brain_47: {title: Brain 47, file: brain_mri/brain_test_47.png, stand_in: camera}
  brain_48: {title: Brain 48, file: brain_mri/brain_test_48.png, stand_in: camera}
  brain_49: {title: Brain 49, file: brain_mri/brain_test_49.png, stand_in: camera}
  brain_50: {title: Brain 50, file: brain_mri/brain_test_50.png, stand_in: camera}
  live1_bikes: {title: LIVE1 bikes, file: live1/bikes.png, stand_in: camera}
  live1_building2: {title: LIVE1 building2, file: live1/building2.png, stand_in: camera}
  live1_buildings: {title: LIVE1 buildings, file: live1/buildings.png, stand_in: camera}
  live1_caps: {title: LIVE1 caps, file: live1/caps.png, stand_in: camera}
  live1_carnivaldolls: {title: LIVE1 carnivaldolls, file: live1/carnivaldolls.png, stand_in: camera}
  live1_cemetry: {title: LIVE1 cemetry, file: live1/cemetry.png, stand_in: camera}
  live1_churchandcapitol: {title: LIVE1 churchandcapitol, file: live1/churchandcapitol.png, stand_in: camera}
  live1_coinsinfountain: {title: LIVE1 coinsinfountain, file: live1/coinsinfountain.png, stand_in: camera}
  live1_dancers: {title: LIVE1 dancers, file: live1/dancers.png, stand_in: camera}
  live1_flowersonih35: {title: LIVE1 flowersonih35, file: live1/flowersonih35.png, stand_in: camera}
  live1_house: {title: LIVE1 house, file: live1/house.png, stand_in: camera}
  live1_lighthouse2: {title: LIVE1 lighthouse2, file: live1/lighthouse2.png, stand_in: camera}
  live1_lighthouse3: {title: LIVE1 lighthouse3, file: live1/lighthouse3.png, stand_in: camera}
  live1_manfishing: {title: LIVE1 manfishing, file: live1/manfishing.png, stand_in: camera}
  live1_monarch: {title: LIVE1 monarch, file: live1/monarch.png, stand_in: camera}
  live1_ocean: {title: LIVE1 ocean, file: live1/ocean.png, stand_in: camera}
  live1_paintedhouse: {title: LIVE1 paintedhouse, file: live1/paintedhouse.png, stand_in: camera}
  live1_parrots: {title: LIVE1 parrots, file: live1/parrots.png, stand_in: camera}
  live1_plane: {title: LIVE1 plane, file: live1/plane.png, stand_in: camera}
  live1_rapids: {title: LIVE1 rapids, file: live1/rapids.png, stand_in: camera}
  live1_sailing1: {title: LIVE1 sailing1, file: live1/sailing1.png, stand_in: camera}
  live1_sailing2: {title: LIVE1 sailing2, file: live1/sailing2.png, stand_in: camera}
  live1_sailing3: {title: LIVE1 sailing3, file: live1/sailing3.png, stand_in: camera}
  live1_sailing4: {title: LIVE1 sailing4, file: live1/sailing4.png, stand_in: camera}
  live1_statue: {title: LIVE1 statue, file: live1/statue.png, stand_in: camera}
  live1_stream: {title: LIVE1 stream, file: live1/stream.png, stand_in: camera}
  live1_studentsculpture: {title: LIVE1 studentsculpture, file: live1/studentsculpture.png, stand_in: camera}
  live1_woman: {title: LIVE1 woman, file: live1/woman.png, stand_in: camera}
  live1_womanhat: {title: LIVE1 womanhat, file: live1/womanhat.png, stand_in: camera}
  slice_01: {title: Slice 01, file: complex_mri/test_data_01.mat, stand_in: camera_complex}
  slice_02: {title: Slice 02, file: complex_mri/test_data_02.mat, stand_in: camera_complex}
  slice_03: {title: Slice 03, file: complex_mri/test_data_03.mat, stand_in: camera_complex}
  slice_04: {title: Slice 04, file: complex_mri/test_data_04.mat, stand_in: camera_complex}
  slice_05: {title: Slice 05, file: complex_mri/test_data_05.mat, stand_in: camera_complex}
  slice_06: {title: Slice 06, file: complex_mri/test_data_06.mat, stand_in: camera_complex}
  slice_07: {title: Slice 07, file: complex_mri/test_data_07.mat, stand_in: camera_complex}
  slice_08: {title: Slice 08, file: complex_mri/test_data_08.mat, stand_in: camera_complex}
  slice_09: {title: Slice 09, file: complex_mri/test_data_09.mat, stand_in: camera_complex}
  slice_10: {title: Slice 10, file: complex_mri/test_data_10.mat, stand_in: camera_complex}
  slice_11: {title: Slice 11, file: complex_mri/test_data_11.mat, stand_in: camera_complex}
  slice_12: {title: Slice 12, file: complex_mri/test_data_12.mat, stand_in: camera_complex}
  slice_13: {title: Slice 13, file: complex_mri/test_data_13.mat, stand_in: camera_complex}
  slice_14: {title: Slice 14, file: complex_mri/test_data_14.mat, stand_in: camera_complex}
  slice_15: {title: Slice 15, file: complex_mri/test_data_15.mat, stand_in: camera_complex}
  slice_16: {title: Slice 16, file: complex_mri/test_data_16.mat, stand_in: camera_complex}
  slice_17: {title: Slice 17, file: complex_mri/test_data_17.mat, stand_in: camera_complex}
  slice_18: {title: Slice 18, file: complex_mri/test_data_18.mat, stand_in: camera_complex}
  slice_19: {title: Slice 19, file: complex_mri/test_data_19.mat, stand_in: camera_complex}
  slice_20: {title: Slice 20, file: complex_mri/test_data_20.mat, stand_in: camera_complex}
  slice_21: {title: Slice 21, file: complex_mri/test_data_21.mat, stand_in: camera_complex}
  slice_22: {title: Slice 22, file: complex_mri/test_data_22.mat, stand_in: camera_complex}
  slice_23: {title: Slice 23, file: complex_mri/test_data_23.mat, stand_in: camera_complex}
  slice_24: {title: Slice 24, file: complex_mri/test_data_24.mat, stand_in: camera_complex}
  slice_25: {title: Slice 25, file: complex_mri/test_data_25.mat, stand_in: camera_complex}
  slice_26: {title: Slice 26, file: complex_mri/test_data_26.mat, stand_in: camera_complex}
  slice_27: {title: Slice 27, file: complex_mri/test_data_27.mat, stand_in: camera_complex}
  slice_28: {title: Slice 28, file: complex_mri/test_data_28.mat, stand_in: camera_complex}
  slice_29: {title: Slice 29, file: complex_mri/test_data_29.mat, stand_in: camera_complex}
  slice_30: {title: Slice 30, file: complex_mri/test_data_30.mat, stand_in: camera_complex}
  slice_31: {title: Slice 31, file: complex_mri/test_data_31.mat, stand_in: camera_complex}
