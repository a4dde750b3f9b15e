// Runs before the app, also in browsers that are too old for it, so it keeps to ES5.
(function () {
  var root = document.documentElement;
  var folder = document.currentScript.src.replace(/[^/]*$/, '');

  // One feature for each browser's floor that no small script can supply. See docs/devices.md.
  function isRecentEnough() {
    try {
      new RegExp('(?<=a)b');
      return (
        'isWellFormed' in String.prototype &&
        'toSpliced' in Array.prototype &&
        CSS.supports('color', 'color-mix(in srgb, red, blue)') &&
        CSS.supports('selector(:has(a))')
      );
    } catch (error) {
      return false;
    }
  }

  if (!isRecentEnough()) return location.replace(folder + 'old-browser/');

  if (/\/index\.html$/.test(location.pathname)) {
    var path = location.pathname.replace(/index\.html$/, '');
    history.replaceState(history.state, '', path + location.search + location.hash);
  }

  // Set here, so that the first frame has the right colours. ui/kit/theme.svelte.ts holds the choice.
  var system = matchMedia('(prefers-color-scheme: dark)');
  function applyTheme(event) {
    var choice = event && event.detail;
    try {
      choice = choice || JSON.parse(localStorage.getItem('dna-field:theme'));
    } catch (error) {
      // Without storage, the system decides.
    }
    var isDark = choice === 'dark' || (choice !== 'light' && system.matches);
    root.dataset.theme = isDark ? 'dark' : 'light';
    document.querySelector('meta[name=theme-color]').content = isDark ? '#1d2222' : '#ffffff';
  }
  system.addEventListener('change', applyTheme);
  addEventListener('themechange', applyTheme);
  applyTheme();
})();
