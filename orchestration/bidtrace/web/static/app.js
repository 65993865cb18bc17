"use strict";
// Every page works without this script. It opens steps and graphs in place, and says when one takes a while.

async function fill(holder) {
  const address = holder.dataset.src;
  const pending = holder.querySelector(".pending");
  delete holder.dataset.src;
  const response = await fetch(address).catch(() => null);
  if (response?.ok) pending.outerHTML = await response.text();
  else pending.querySelector("a").textContent = "This could not be shown. Open it to see why.";
}

document.addEventListener("toggle", (event) => event.target.dataset?.src && fill(event.target), true);
document.querySelectorAll("div[data-src]").forEach(fill);

document.addEventListener("click", async (event) => {
  const link = event.target.closest("[data-graphs] a[data-graph]");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const holder = link.closest("[data-graphs]");
  const response = await fetch(link.dataset.graph).catch(() => null);
  if (!response?.ok) return location.assign(link.getAttribute("href"));
  holder.innerHTML = await response.text();
  holder.querySelector("h2").focus();
});

const working = document.getElementById("working");
let timer;
document.addEventListener("click", (event) => {
  const link = event.target.closest("main a:not([download], [data-graph], [href^='#'])");
  if (link && !event.ctrlKey && !event.metaKey) timer = setTimeout(() => (working.hidden = false), 600);
});
document.addEventListener("submit", (event) => {
  if (event.target.closest("main")) timer = setTimeout(() => (working.hidden = false), 600);
});
addEventListener("pageshow", () => {
  clearTimeout(timer);
  working.hidden = true;
});
addEventListener("beforeprint", () => {
  document.querySelectorAll("details:not([data-src])").forEach((details) => (details.open = true));
});
