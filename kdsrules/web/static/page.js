import { merge } from "./merge.js";

const PAUSE = 180; // ms of no typing before a check runs
const $ = (selector) => document.querySelector(selector);
const answer = $("#answer");
let latest = 0; // an answer to anything older is dropped

function warn(message) {
  $("#alert").textContent = message;
  $("#alert").hidden = !message;
}

async function post(address, body) {
  const response = await fetch(address, { method: "POST", body }).catch(() => null);
  if (response?.ok) return response;
  if (response) throw new Error(await response.text());
  const files = [...body.values()].filter((value) => value.size);
  const areReadable = await Promise.all(files.map((file) => file.arrayBuffer())).catch(() => false);
  throw new Error(document.body.dataset[areReadable ? "offline" : "changed"]);
}

// What is shown belongs to inputs that have changed, so it must not read as their verdict.
function outdate() {
  answer.setAttribute("aria-busy", "true");
  return ++latest;
}

async function ask(form, body) {
  const ticket = outdate();
  let told = { answer: "" };
  let mistake = "";
  try {
    told = await (await post(form.action, body)).json();
  } catch (error) {
    mistake = error.message;
  }
  if (ticket !== latest) return {};
  warn(mistake);
  answer.innerHTML = told.answer ?? "";
  answer.removeAttribute("aria-busy");
  return told;
}

async function download(button) {
  const body = new FormData(button.form);
  body.set("format", button.dataset.format);
  button.disabled = true;
  try {
    const response = await post(button.dataset.from ?? button.form.action, body);
    const [, quoted, plain] = response.headers.get("Content-Disposition").match(/filename="(.*?)"|filename=([^;]+)/);
    const encoded = response.headers.get("Content-Disposition").match(/filename\*=UTF-8''(.*)/)?.[1];
    const link = document.createElement("a");
    link.download = encoded ? decodeURIComponent(encoded) : (quoted ?? plain);
    link.href = URL.createObjectURL(await response.blob());
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    warn("");
  } catch (error) {
    warn(error.message);
  }
  button.disabled = false;
}

function filter(box) {
  const fold = (text) => text.toLowerCase().replace(/[\s-]/g, "");
  const list = $(box.dataset.filters);
  for (const item of list.querySelectorAll("[data-words]")) item.hidden = !fold(item.dataset.words).includes(fold(box.value));
  for (const group of list.querySelectorAll("[data-group]")) group.hidden = !group.querySelector("[data-words]:not([hidden])");
}

function filledIn(form) {
  const fields = new URLSearchParams();
  for (const box of form.elements) {
    const beside = box.matches(".unit") ? [...box.closest(".field").querySelectorAll("input:not([type=hidden])")] : [box];
    const isInput = box.name && form.contains(box) && box.type !== "hidden" && (box.type !== "checkbox" || box.checked);
    if (isInput && beside.some((each) => each.value)) fields.append(box.name, box.value);
  }
  return String(fields) || "name="; // with no field at all, it would open the sample job
}

function followInputs(form) {
  let timer;
  async function update(added) {
    const body = new FormData(form);
    body.set("focus", added ?? document.activeElement.closest("[data-name]")?.dataset.name ?? "");
    if (added) body.append("kept", added);
    const told = await ask(form, body);
    if (!told.form) return;
    const focused = document.activeElement.id;
    const fresh = $("#fields").cloneNode();
    fresh.innerHTML = told.form;
    merge($("#fields"), fresh);
    document.getElementById(added ? `i-${added}` : focused)?.focus();
  }
  document.addEventListener("input", ({ target }) => {
    if (target.form !== form || !target.name) return;
    history.replaceState(null, "", `?${filledIn(form)}`); // at once, so that leaving the page loses no edit
    outdate();
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE);
  });
  $("#another").addEventListener("change", ({ target }) => {
    clearTimeout(timer);
    if (target.value.trim()) update(target.value.trim());
    target.value = "";
  });
  form.addEventListener("submit", (event) => event.preventDefault());
}

function takeTables(form) {
  form.addEventListener("input", ({ target }) => {
    latest++;
    answer.replaceChildren();
    answer.removeAttribute("aria-busy");
    const names = target.closest(".drop")?.querySelector("output");
    if (names) names.textContent = [...target.files].map((file) => file.name).join(", ") || names.dataset.empty;
  });
  // So that choosing the same file again reads it anew.
  form.addEventListener("click", ({ target }) => {
    if (target.type !== "file") return;
    target.value = "";
    target.dispatchEvent(new Event("input", { bubbles: true }));
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    ask(form, new FormData(form));
  });
}

function openJobs(form) {
  form.addEventListener("change", async () => {
    const told = await ask(form, new FormData(form));
    form.reset();
    if (told.go) location.assign(told.go);
  });
}

document.addEventListener("click", ({ target }) => target.dataset?.format && download(target));
document.addEventListener("input", ({ target }) => target.dataset.filters && filter(target));
$("#code").addEventListener("change", ({ target }) => {
  location.assign(target.value + ($("#job") ? location.search : ""));
  for (const option of target.options) option.selected = option.defaultSelected; // as Back should find it
});
$("#language").addEventListener("click", ({ target }) => {
  if (/^\/\w\w\//.test(location.pathname)) target.href = `/${target.hreflang}${location.pathname.slice(3)}${location.search}`;
});
if ($("#job")) followInputs($("#job"));
if ($("#batch")) takeTables($("#batch"));
if ($("#open")) openJobs($("#open"));
if (!location.hash) $(".marked")?.scrollIntoView({ block: "center" });
