import { expect, test } from "vitest";
import { namesOf } from "../../scripts/generate/names";

test.each([
  [" Clients ", "clients", "Client", "client"],
  ["invoice-items", "invoice-items", "InvoiceItem", "invoiceItem"],
  ["time entries", "time-entries", "TimeEntry", "timeEntry"],
  ["timeEntries", "time-entries", "TimeEntry", "timeEntry"],
  ["TIME_ENTRIES", "time-entries", "TimeEntry", "timeEntry"],
  ["people", "people", "Person", "person"],
  ["news", "news", "NewsItem", "newsItem"],
  ["statuses", "statuses", "Status", "status"],
  ["classes", "classes", "Class", "item"],
  ["bills of sale", "bills-of-sale", "BillOfSale", "billOfSale"],
])("%j is the feature %s, of the type %s", (typed, slug, Item, item) => {
  expect(namesOf(typed)).toMatchObject({ slug, Item, item });
});

test("an abbreviation keeps its capitals for readers, and a given singular wins", () => {
  expect(namesOf("QR codes")).toMatchObject({ Plural: "QR codes", singular: "QR code", items: "qrCodes" });
  expect(namesOf("cacti", "Cactus")).toMatchObject({ Items: "Cacti", Item: "Cactus" });
});

test.each([
  ["", "Start with a letter"],
  ["3d-models", "Start with a letter"],
  ["../clients", "Start with a letter"],
  ["客户", "Start with a letter"],
  ["client", "--singular"],
  ["very-long-names-of-many-things", "too long"],
])("%j is refused", (typed, cause) => {
  expect(() => namesOf(typed)).toThrow(cause);
});
