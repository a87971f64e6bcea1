# The paper's run. docs/configuration.md explains each key.
# Any of them can be set for one run, like this: --config samples=4096

seed: 2014
samples: 3276800 # for each hexagon
counts: simulated # or archived, to use the shipped counts of the full run
side_sum: 2048

# A lone number is a bottom side, and the top side is side_sum minus it. Other forms:
#   - [300, 700]                        two sides that alternate
#   - [500, 200, 700, 300, 400, 500]    any equiangular hexagon, counterclockwise from the bottom
#   - {sides: [64, 64], samples: 1e8}   with its own number of samples
hexagons:
  - 120
  - 176
  - 233
  - 289
  - 346
  - 402
  - 459
  - 515
  - 572
  - 628
  - 685
  - 741
  - 798
  - 854
  - 911
  - 967
  - 1024
  - 1080
  - 1136
  - 1193
  - 1249
  - 1306
  - 1362
  - 1419
  - 1475
  - 1532
  - 1588
  - 1645
  - 1701
  - 1758
  - 1814
  - 1871
  - 1927
