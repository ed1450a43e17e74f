import { type Draft, editJson } from "../setup/draft";
import { messageFiles, tagOf } from "../setup/messages";
import { fill, type Names } from "./names";
import template from "./templates/messages.json";

type Group = Record<string, unknown>;
type Words = typeof template.en;

interface CatalogWords {
  limits?: Record<string, object>;
}

export type MessageFile = Group & { navigation?: Group; catalog?: CatalogWords };

const TESTS_WORDS = "tests/fixtures/catalog-messages.json";

function wordsIn(tag: string, names: Names): Words {
  return JSON.parse(fill(JSON.stringify(/^zh(-|$)/.test(tag) ? template.zh : template.en), names));
}

/** Words that the limit has already are kept. */
function withLimit(catalog: CatalogWords | undefined, slug: string, { limit }: Words): CatalogWords {
  return { ...catalog, limits: { ...catalog?.limits, [slug]: { ...limit, ...catalog?.limits?.[slug] } } };
}

export function addMessages(draft: Draft, names: Names): void {
  for (const file of messageFiles(draft)) {
    const words = wordsIn(tagOf(file), names);
    editJson<MessageFile>(draft, file, (messages) => {
      messages.navigation = { ...messages.navigation, [names.items]: words.link };
      messages.catalog = withLimit(messages.catalog, names.slug, words);
      messages[names.items] = words.page;
    });
  }
  editJson<Record<string, CatalogWords>>(draft, TESTS_WORDS, (catalogs) => {
    for (const tag of Object.keys(catalogs)) catalogs[tag] = withLimit(catalogs[tag], names.slug, wordsIn(tag, names));
  });
}
