# Four sites on a ring, with one link across it.
graph [
  node [ id 0 label "Depot" ]
  node [ id 1 label "Mill" ]
  node [ id 2 label "Harbour" ]
  node [ id 3 label "Quarry" ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 0 ]
  edge [ source 1 target 3 ]
]
