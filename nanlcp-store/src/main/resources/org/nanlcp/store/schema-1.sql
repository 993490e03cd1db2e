-- The first schema. Stores exist that were made by it, so it is never edited: a change is a further file.

-- One row for each plan and all its versions. The counts repeat what its bars say, so that a list reads nothing else.
CREATE TABLE plan (
  key INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  job TEXT NOT NULL DEFAULT '',       -- the job's name as the labels' codes have it
  file_id TEXT NOT NULL DEFAULT '',   -- the id of its newest version
  status TEXT NOT NULL DEFAULT '',
  cost TEXT NOT NULL DEFAULT '0',
  cost_text TEXT NOT NULL DEFAULT '',
  revision INTEGER NOT NULL DEFAULT 0,
  saved TEXT NOT NULL,
  changed TEXT NOT NULL,
  deleted INTEGER NOT NULL DEFAULT 0,
  bars INTEGER NOT NULL DEFAULT 0,
  done INTEGER NOT NULL DEFAULT 0,
  lacking INTEGER NOT NULL DEFAULT 0,
  spoiled INTEGER NOT NULL DEFAULT 0,
  strays INTEGER NOT NULL DEFAULT 0,
  first_last_bar INTEGER              -- the highest number of a bar when it was first saved
) STRICT;
CREATE INDEX plan_by_job ON plan (job);

-- What a search finds a plan by.
CREATE TABLE plan_words (
  plan INTEGER PRIMARY KEY REFERENCES plan,
  words TEXT NOT NULL
) STRICT;

-- The plan files, in gzip. Their progress is not kept up to date: the tables bar and spoil have it.
CREATE TABLE version (
  plan INTEGER NOT NULL REFERENCES plan,
  number INTEGER NOT NULL,
  file BLOB NOT NULL,
  PRIMARY KEY (plan, number)
) STRICT;

-- The rack. A row that is gone stays with a quantity of 0, so that a plan which still counts on it is found out.
CREATE TABLE remnant (
  key INTEGER PRIMARY KEY AUTOINCREMENT,
  revision INTEGER NOT NULL DEFAULT 1,
  id TEXT NOT NULL,
  length TEXT NOT NULL,
  unit TEXT,
  size REAL NOT NULL,                 -- the length as a number, to look up and sort by
  quantity INTEGER NOT NULL CHECK (quantity >= 0),
  material TEXT,
  label TEXT,
  cost TEXT,
  trim_start TEXT,
  trim_end TEXT,
  held INTEGER NOT NULL,
  details TEXT NOT NULL,              -- a JSON object
  words TEXT NOT NULL,
  brought_by INTEGER REFERENCES plan  -- a plan that came with it, and takes it along if it no longer needs it
) STRICT;
CREATE INDEX remnant_by_id ON remnant (id);
CREATE INDEX remnant_on_rack ON remnant (unit, size) WHERE quantity > 0;
CREATE INDEX remnant_brought ON remnant (brought_by) WHERE brought_by IS NOT NULL;

-- The bars of each plan's newest version and of its history, a bundle to a row. An open one reserves its remnant.
CREATE TABLE bar (
  plan INTEGER NOT NULL REFERENCES plan,
  first INTEGER NOT NULL,
  count INTEGER NOT NULL,
  pieces INTEGER NOT NULL,            -- on each bar
  mark TEXT NOT NULL,                 -- it differs if the bar is cut otherwise
  takes TEXT,                         -- its stock as JSON, if that is a remnant
  leaves TEXT,                        -- its offcut as JSON
  remnant INTEGER REFERENCES remnant,
  offcut INTEGER REFERENCES remnant,
  done INTEGER NOT NULL DEFAULT 0,    -- 0 if it is open, and else its turn among the plan's done bars
  settled INTEGER NOT NULL,           -- whether a re-plan has moved it to the history
  PRIMARY KEY (plan, first)
) STRICT, WITHOUT ROWID;
CREATE INDEX bar_by_remnant ON bar (remnant, done) WHERE remnant IS NOT NULL;

CREATE TABLE spoil (
  plan INTEGER NOT NULL REFERENCES plan,
  bar INTEGER NOT NULL,
  piece INTEGER NOT NULL,             -- 0 is the offcut
  planned INTEGER NOT NULL,
  PRIMARY KEY (plan, bar, piece)
) STRICT, WITHOUT ROWID;

-- Bars that the saw has cut although a new version had thrown them out.
CREATE TABLE stray (
  plan INTEGER NOT NULL REFERENCES plan,
  first INTEGER NOT NULL,
  remnant INTEGER REFERENCES remnant,
  offcut INTEGER REFERENCES remnant,
  open INTEGER NOT NULL,              -- whether the office has yet to deal with its pieces
  PRIMARY KEY (plan, first)
) STRICT, WITHOUT ROWID;

CREATE TABLE mapping (
  turn INTEGER PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  list TEXT NOT NULL,
  headings TEXT NOT NULL,             -- a JSON array
  text TEXT NOT NULL
) STRICT;

-- One row. Its number grows with every change to the rack or to what is reserved.
CREATE TABLE rack (revision INTEGER NOT NULL) STRICT;
INSERT INTO rack VALUES (0);
