# A grid between opposite corners, with random links.
model: complexnet
components:
  - {subsystem: 1, reliability: 0.63, uses: {cost: 3}}
  - {subsystem: 2, reliability: 0.66, uses: {cost: 9}}
  - {subsystem: 3, reliability: 0.79, uses: {cost: 9}}
  - {subsystem: 4, reliability: 0.76, uses: {cost: 5}}
  - {subsystem: 5, reliability: 0.62, uses: {cost: 2}}
  - {subsystem: 6, reliability: 0.82, uses: {cost: 8}}
  - {subsystem: 7, reliability: 0.71, uses: {cost: 2}}
  - {subsystem: 8, reliability: 0.77, uses: {cost: 6}}
  - {subsystem: 9, reliability: 0.78, uses: {cost: 5}}
  - {subsystem: 10, reliability: 0.75, uses: {cost: 3}}
  - {subsystem: 11, reliability: 0.83, uses: {cost: 2}}
  - {subsystem: 12, reliability: 0.61, uses: {cost: 2}}
  - {subsystem: 13, reliability: 0.83, uses: {cost: 8}}
  - {subsystem: 14, reliability: 0.77, uses: {cost: 8}}
  - {subsystem: 15, reliability: 0.78, uses: {cost: 5}}
  - {subsystem: 16, reliability: 0.79, uses: {cost: 9}}
  - {subsystem: 17, reliability: 0.74, uses: {cost: 7}}
  - {subsystem: 18, reliability: 0.66, uses: {cost: 5}}
  - {subsystem: 19, reliability: 0.79, uses: {cost: 6}}
  - {subsystem: 20, reliability: 0.83, uses: {cost: 8}}
  - {subsystem: 21, reliability: 0.81, uses: {cost: 3}}
  - {subsystem: 22, reliability: 0.65, uses: {cost: 6}}
  - {subsystem: 23, reliability: 0.63, uses: {cost: 7}}
  - {subsystem: 24, reliability: 0.82, uses: {cost: 8}}
links:
  - {from: n00, to: n01, subsystem: 1}
  - {from: n00, to: n10, subsystem: 2}
  - {from: n01, to: n02, subsystem: 3}
  - {from: n01, to: n11, subsystem: 4}
  - {from: n02, to: n03, subsystem: 5}
  - {from: n02, to: n12, subsystem: 6}
  - {from: n03, to: n13, subsystem: 7}
  - {from: n10, to: n11, subsystem: 8}
  - {from: n10, to: n20, subsystem: 9}
  - {from: n11, to: n12, subsystem: 10}
  - {from: n11, to: n21, subsystem: 11}
  - {from: n12, to: n13, subsystem: 12}
  - {from: n12, to: n22, subsystem: 13}
  - {from: n13, to: n23, subsystem: 14}
  - {from: n20, to: n21, subsystem: 15}
  - {from: n20, to: n30, subsystem: 16}
  - {from: n21, to: n22, subsystem: 17}
  - {from: n21, to: n31, subsystem: 18}
  - {from: n22, to: n23, subsystem: 19}
  - {from: n22, to: n32, subsystem: 20}
  - {from: n23, to: n33, subsystem: 21}
  - {from: n30, to: n31, subsystem: 22}
  - {from: n31, to: n32, subsystem: 23}
  - {from: n32, to: n33, subsystem: 24}
terminals: [n00, n33]
goal: {maximize: reliability, subjectTo: {cost: {max: 220}}}
