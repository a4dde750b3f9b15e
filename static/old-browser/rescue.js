// Lets a browser that is too old for the app download its projects, as the raw data of
// src/lib/db/raw-data.ts. It only reads, and keeps to ES5.
(function () {
  var TABLES = ['records', 'texts', 'statements'];
  var NONE = 'There are none.';

  function say(text) {
    document.getElementById('status').textContent = text;
  }

  function eachRow(store, range, visit, done) {
    store.openCursor(range).onsuccess = function (event) {
      var cursor = event.target.result;
      if (!cursor) return done && done();
      visit(cursor.value);
      cursor.continue();
    };
  }

  function handOver(lines, name) {
    var file = new File(lines, name, { type: 'application/octet-stream' });
    // An app that is installed on an iPad cannot download.
    if (navigator.standalone && navigator.canShare && navigator.canShare({ files: [file] })) {
      return navigator.share({ files: [file] }).catch(function () {
        say('The file was not saved. Try again.');
      });
    }
    var link = document.body.appendChild(document.createElement('a'));
    link.href = URL.createObjectURL(file);
    link.download = name;
    link.click();
  }

  // The file is made at once, because sharing it must follow the tap directly.
  function offer(db, project) {
    var lines = [];
    var transaction = db.transaction(TABLES);
    function add(table, row) {
      lines.push(JSON.stringify({ table: table, row: row }) + '\n');
    }
    add('projects', project);
    // Statements come last, so that their number shows whether a file is cut off.
    (function read(at) {
      var range = IDBKeyRange.bound([project.id], [project.id, []]);
      if (at === TABLES.length) return;
      eachRow(
        transaction.objectStore(TABLES[at]),
        range,
        add.bind(null, TABLES[at]),
        read.bind(null, at + 1)
      );
    })(0);
    transaction.onerror = function () {
      say('“' + project.name + '” could not be read: ' + transaction.error);
    };
    transaction.oncomplete = function () {
      var item = document.getElementById('projects').appendChild(document.createElement('li'));
      item.textContent = project.name + ' (statements: ' + project.statements + ')';
      var button = item.appendChild(document.createElement('button'));
      button.textContent = 'Download';
      button.onclick = function () {
        handOver(lines, project.name.replace(/[<>:"/\\|?*]/g, '-') + ' raw data.jsonl');
      };
    };
  }

  if (!window.indexedDB) return say(NONE);
  var opening = indexedDB.open('dna-field');
  // There is no database, and this page must not leave an empty one behind.
  opening.onupgradeneeded = function () {
    opening.transaction.abort();
  };
  opening.onerror = function () {
    say(opening.error.name === 'AbortError' ? NONE : 'They cannot be read: ' + opening.error);
  };
  opening.onsuccess = function () {
    say(NONE);
    eachRow(opening.result.transaction('projects').objectStore('projects'), null, function (row) {
      say(
        'Nothing is lost. Download a project, and open that file in DNA Field in a newer browser.'
      );
      offer(opening.result, row);
    });
  };
})();
