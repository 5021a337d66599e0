// The view "A card". A file is a name and its bytes.
const MOST_FILES = 200;
let card = null;
let other = null;
let members = [];

// One byte past the limit is enough for the engine to refuse the file.
async function load(chosen) {
  const bytes = await chosen.slice(0, choices.largestFile + 1).arrayBuffer().catch(() => new ArrayBuffer(0));
  return { name: chosen.name, file: asText(new Uint8Array(bytes)) };
}

// Of several files, the worst is shown first, so that a clean one hides nothing.
function listMembers() {
  byId("member-choice").hidden = members.length < 2;
  byId("member-count").textContent = `${members.length} files, of which ${members.filter(({ errors }) => errors).length} have errors or cannot be read`;
  byId("member").replaceChildren(...members.map((each) => new Option(`${each.name}: ${each.counts}`, "", false, each === card)));
}

function judge(member) {
  const answer = member.error ? member : ask("check", member);
  return Object.assign(member, { counts: answer.counts ?? "not read", errors: answer.error ? 0.5 : parseInt(answer.counts) });
}

function openCards(files) {
  members = files.flatMap((file) => {
    const { error, members: inside } = ask("open", file);
    return error ? { name: file.name, error } : inside.length ? inside : file;
  });
  if (members.length > MOST_FILES) members = [{ name: "", error: `error: more than ${MOST_FILES} files; the command line checks any number` }];
  members = members.map(judge).sort((one, next) => next.errors - one.errors);
  card = members[0];
  other = null;
  show("card");
}

function converted() {
  return byId("format").value ? ask("convert", { ...card, to: byId("format").value }) : { file: card.file, losses: [], warnings: [] };
}

function drawConversion() {
  const answer = converted();
  byId("download").hidden = Boolean(answer.error);
  if (!begin(byId("convert-result"), answer)) return;
  byId("download").textContent = answer.losses.length ? "Download anyway" : "Download";
  for (const text of [...answer.losses.map((loss) => `this format would ${loss}`), ...answer.warnings]) {
    const line = add(byId("convert-result"), "p");
    add(line, "b", "warning", "badge warning");
    line.append(` ${text}`);
  }
}

function drawComparison() {
  const place = byId("compare-result");
  place.replaceChildren();
  if (!other) return;
  const answer = ask("compare", { file: card.file, name: card.name, other: other.file, otherName: other.name });
  if (!begin(place, answer.error ? { error: answer.error.replaceAll(`error: ${card.name}`, () => `error: ${other.name}`) } : answer)) return;
  add(place, "h2", `From ${other.name} to ${card.name}`);
  add(place, "pre", answer.diff);
  add(place, "h2", "The writes");
  add(place, "pre", answer.plan);
}

views.card = () => {
  if (!card) return;
  if (members.length > 1) members.forEach(judge);
  listMembers();
  const answer = card.error ? card : ask("check", card);
  drawCard(byId("card-result"), card.name, answer);
  byId("card-actions").hidden = !answer.isCard;
  if (!answer.isCard) return;
  const fixed = ask("fix", card);
  if (begin(byId("fix-result"), fixed)) add(byId("fix-result"), fixed.text ? "pre" : "p", fixed.text || "There is no error to fix.");
  byId("apply").hidden = !fixed.changes;
  drawConversion();
  drawComparison();
};

async function take(chosen, isOther) {
  const files = await Promise.all([...chosen].map(load));
  if (!files.length) return;
  if (!isOther) return openCards(files);
  other = files[0];
  drawComparison();
}

// Emptied, so that the same file can be chosen again after an edit.
for (const id of ["file", "other"]) {
  byId(id).addEventListener("change", ({ target }) => take(target.files, id === "other").then(() => { target.value = ""; }));
}
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  take(event.dataTransfer.files, Boolean(event.target.closest?.("#card-actions .drop")));
});

// The box is emptied at once, since the text holds keys.
byId("paste").addEventListener("input", ({ target, inputType }) => {
  if (target.value.trim().length < 6 || (inputType === "insertText" && !target.value.includes("\n"))) return;
  openCards([{ name: "pasted.txt", file: typedBytes(target.value) }]);
  target.value = "";
});
byId("member").addEventListener("change", ({ target }) => {
  card = members[target.selectedIndex];
  views.card();
});
byId("apply").addEventListener("click", () => {
  Object.assign(card, { name: card.name.replace(/(\.[^./]*)?$/, "-fixed$1"), file: ask("fix", card).file });
  views.card();
  byId("download").focus();
});
byId("format").addEventListener("change", drawConversion);
byId("download").addEventListener("click", () => {
  const name = card.name.split("/").pop();
  download(byId("format").value ? name.replace(/\.[^.]*$/, "") + byId("format").value : name, converted().file);
});
