// Works a replay page as a student would. scripts/check-exports appends this to the page.
(async () => {
  const wait = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
  const expect = (holds, what) => {
    if (!holds) {
      throw new Error(what);
    }
  };
  try {
    expect(now === 0 && part("back").disabled, "it does not open at the start");
    part("forward").click();
    part("forward").click();
    part("back").click();
    expect(now === 1, "the buttons do not step");
    part("play").click();
    await wait(2000);
    part("play").click();
    const paused = now;
    await wait(2000);
    expect(paused > 2 && now === paused, "it does not play and pause");
    document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "End", bubbles: true}));
    expect(now === last && part("forward").disabled, "End does not go to the end");
    part("timeline").value = 9;
    part("timeline").dispatchEvent(new Event("input"));
    const first = part("text").textContent;
    part("method").selectedIndex = 1;
    part("method").dispatchEvent(new Event("change"));
    expect(now === 9 && part("text").textContent !== first, "the timeline or the list of methods does nothing");
    await wait(500);
    expect(part("whole").naturalWidth > 0 && part("change").naturalWidth > 0, "a picture is not shown");
    expect(part("text").querySelector(".formula math").getBoundingClientRect().width > 0, "a formula is not shown");
    expect(document.documentElement.scrollWidth <= innerWidth, "the page is wider than the screen");
    expect(performance.getEntriesByType("resource").length === 0, "the page has loaded something");
    parent.postMessage("passed", "*");
  } catch (error) {
    parent.postMessage(error.message, "*");
  }
})();
