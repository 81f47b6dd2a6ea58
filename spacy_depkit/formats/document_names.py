"""Gives each document of a run a name of its own, which its sentences' ids begin with."""

import sqlite3


def name_of(document: str | int) -> str:
    """A `sent_id` cannot hold whitespace, and a slash there marks a parallel treebank."""
    return "_".join(str(document).replace("/", "_").split())


class DocumentNames:
    """The names in use. SQLite moves them to a temporary file as they outgrow its small cache."""

    def __init__(self) -> None:
        # The garbage collector may close an abandoned reader from any thread.
        self._names = sqlite3.connect("", check_same_thread=False)
        self._names.execute("CREATE TABLE names (name BLOB PRIMARY KEY, uses) WITHOUT ROWID")

    def claim(self, document: str | int) -> str:
        """The document's name, with `~2`, `~3` and so on if an earlier one has it."""
        name = name_of(document)
        while (uses := self._count(name)) > 1:
            name = f"{name}~{uses}"
        return name

    def _count(self, name: str) -> int:
        key = name.encode(errors="surrogatepass")
        found = self._names.execute("SELECT uses FROM names WHERE name = ?", [key]).fetchone()
        uses = found[0] + 1 if found else 1
        self._names.execute("REPLACE INTO names VALUES (?, ?)", [key, uses])
        return uses

    def close(self) -> None:
        self._names.close()
