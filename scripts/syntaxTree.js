/** The nodes right below a node of a syntax tree. */
export const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => child?.type !== undefined)
