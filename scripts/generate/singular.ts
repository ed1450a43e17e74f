const IRREGULAR = new Map(
  Object.entries({
    alumni: "alumnus",
    analyses: "analysis",
    children: "child",
    criteria: "criterion",
    diagnoses: "diagnosis",
    hypotheses: "hypothesis",
    indices: "index",
    knives: "knife",
    leaves: "leaf",
    matrices: "matrix",
    men: "man",
    people: "person",
    quizzes: "quiz",
    shelves: "shelf",
    women: "woman",
  }),
);

const UNCOUNTED = /^(news|data|media|feedback|equipment|inventory|research|software|stock|analytics)$/;

/** The first that matches decides. */
const ENDINGS: [plural: RegExp, singular: string][] = [
  [/^(series|species)$/, "$1"],
  [/^(staff|crew)$/, "$1 member"],
  [/^(movie|cookie|selfie|calorie|freebie|smoothie|pie|tie|cache|niche)s$/, "$1"],
  [/^(status|bus|bonus|campus|virus|alias|canvas|lens|hero|potato|tomato)es$/, "$1"],
  [/ies$/, "y"],
  [/(ss|sh|ch|x|zz)es$/, "$1"],
  [/(?<!s|si|tu)s$/, ""],
];

/** A guess at the singular of an English noun. There is none for a word that does not look like a plural. */
export function singularOf(word: string): string | undefined {
  if (UNCOUNTED.test(word)) return `${word} item`;
  const ending = ENDINGS.find(([plural]) => plural.test(word));
  return IRREGULAR.get(word) ?? (ending && word.replace(...ending));
}
