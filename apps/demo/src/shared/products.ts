const WORDS = [
  'amber azure bronze coral crimson golden indigo ivory jade olive scarlet silver',
  'bamboo canvas ceramic copper cotton glass granite leather linen oak steel wool',
  'backpack basket blanket bottle chair clock kettle lamp mirror notebook table teapot',
  'Aarhus Bergen Córdoba Dublin Genève Kraków Lisboa Malmö Napoli Porto Tallinn Zürich',
].map((words) => words.split(' '))

/** Made-up products, the same on every visit. */
export const products = (count: number) =>
  Array.from({ length: count }, (_, id) => {
    const mixed = id * 7919
    const [colour, material, thing, city] = WORDS.map(
      (words, at) => words[Math.floor(mixed / 12 ** at) % 12]!,
    )
    return { id, name: `${colour} ${material} ${thing}`, city: city! }
  })

export type Product = ReturnType<typeof products>[number]
