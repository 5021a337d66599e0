// The view "A design". The editor starts when it is first shown.
let editor = null;
let markers = [];
let kept = "";

function checkDesign() {
  const answer = ask("check", { name: "design.yaml", file: typedBytes(editor.getValue()) });
  drawCard(byId("design-result"), "Checked", answer);
  const marks = (answer.problems ?? answer.findings).filter(({ line }) => line > 0);
  const { session } = editor;
  session.setAnnotations(marks.map(({ line, level, text }) => ({ row: line - 1, text: text.split("\n")[0], type: level === "note" ? "info" : level })));
  markers.forEach((marker) => session.removeMarker(marker));
  markers = marks.map(({ line, column, length }) => session.addMarker(new ace.Range(line - 1, column - 1, line - 1, column - 1 + length), "marked", "text"));
}

// Undo brings back the text that an example replaces.
function loadExample() {
  kept = byId("example").selectedOptions[0].dataset.text;
  editor.setValue(kept, -1);
}

function startEditor() {
  add(document.body, "script", byId("editor-code").textContent);
  editor = ace.edit("editor", { useWorker: false, mode: "ace/mode/yaml", tabSize: 2, showPrintMargin: false, showFoldWidgets: false, highlightActiveLine: false, displayIndentGuides: false, wrap: true });
  editor.textInput.getElement().id = "design-text";
  editor.commands.addCommand({ name: "leave", bindKey: "Esc", exec: () => byId("save").focus() });
  // These would fetch more of the editor.
  editor.commands.removeCommands(["find", "replace", "showSettingsMenu", "goToNextError", "goToPreviousError", "gotoline", "openCommandPallete"]);
  loadExample();
  addEventListener("beforeunload", (event) => editor.getValue() !== kept && event.preventDefault());
  let waiting = 0;
  editor.on("change", () => {
    clearTimeout(waiting);
    waiting = setTimeout(checkDesign);
  });
}

views.design = () => {
  if (!editor) startEditor();
  checkDesign();
};

byId("example").addEventListener("change", loadExample);
byId("save").addEventListener("click", () => {
  kept = editor.getValue();
  download("design.yaml", typedBytes(kept));
});
