# A made-up radio network for the model of G. Levitin, "Reliability Analysis and Optimization of Multi-State Acyclic
# Data Transmission Networks". A control room must reach three sites by way of two ridges and a pass.
model: atn
name: Valley radio
root: control
leaves: [dam, village, mine]
goal: {maximize: reliability}

# While a transmitter is up, each of its links works independently. Several may share a node, and each may stand only
# where it has a row: the mast is too heavy for the ridges, and the solar sets get no sun at the control room.
transmitters:
  - {element: mast, node: control, availability: 0.995, links: {north ridge: 0.97, south ridge: 0.95, pass: 0.6}}
  - {element: mast, node: pass, availability: 0.995, links: {dam: 0.8, village: 0.98, mine: 0.75}}
  - {element: radio A, node: control, availability: 0.98, links: {north ridge: 0.94, south ridge: 0.92, pass: 0.58}}
  - {element: radio A, node: north ridge, availability: 0.98, links: {pass: 0.9, dam: 0.94, village: 0.68}}
  - {element: radio A, node: south ridge, availability: 0.98, links: {pass: 0.87, mine: 0.93, village: 0.63}}
  - {element: radio A, node: pass, availability: 0.98, links: {dam: 0.78, village: 0.95, mine: 0.73}}
  - {element: radio B, node: control, availability: 0.98, links: {north ridge: 0.94, south ridge: 0.92, pass: 0.58}}
  - {element: radio B, node: north ridge, availability: 0.98, links: {pass: 0.9, dam: 0.94, village: 0.68}}
  - {element: radio B, node: south ridge, availability: 0.98, links: {pass: 0.87, mine: 0.93, village: 0.63}}
  - {element: radio B, node: pass, availability: 0.98, links: {dam: 0.78, village: 0.95, mine: 0.73}}
  - {element: old radio, node: control, availability: 0.9, links: {north ridge: 0.87, south ridge: 0.85, pass: 0.54}}
  - {element: old radio, node: north ridge, availability: 0.9, links: {pass: 0.84, dam: 0.87, village: 0.63}}
  - {element: old radio, node: south ridge, availability: 0.9, links: {pass: 0.81, mine: 0.86, village: 0.59}}
  - {element: old radio, node: pass, availability: 0.9, links: {dam: 0.72, village: 0.88, mine: 0.68}}
  - {element: solar A, node: north ridge, availability: 0.93, links: {pass: 0.88, dam: 0.92, village: 0.66}}
  - {element: solar A, node: south ridge, availability: 0.93, links: {pass: 0.85, mine: 0.91, village: 0.62}}
  - {element: solar A, node: pass, availability: 0.93, links: {dam: 0.76, village: 0.93, mine: 0.71}}
  - {element: solar B, node: north ridge, availability: 0.93, links: {pass: 0.88, dam: 0.92, village: 0.66}}
  - {element: solar B, node: south ridge, availability: 0.93, links: {pass: 0.85, mine: 0.91, village: 0.62}}
  - {element: solar B, node: pass, availability: 0.93, links: {dam: 0.76, village: 0.93, mine: 0.71}}
