format: 1
model: atn
goal: {maximize: reliability}
root: hill
leaves: [farm, mill]
maxPerNode: 2
states:
  - {element: old, node: hill, reaches: [tower], probability: 0.8}
  - {element: old, node: hill, reaches: [], probability: 0.2}
  - {element: old, node: tower, reaches: [farm, mill], probability: 0.7}
  - {element: old, node: tower, reaches: [farm], probability: 0.3}
transmitters:
  - {element: new, node: hill, availability: 0.95, links: {tower: 0.9, farm: 0.4}}
  - {element: new, node: tower, availability: 0.95, links: {farm: 0.8, mill: 0.9}}
