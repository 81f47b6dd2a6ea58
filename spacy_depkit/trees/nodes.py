"""A tree that can be rewritten, and remembers on which of the original's arcs each arc rests."""

from dataclasses import dataclass, field
from operator import attrgetter


@dataclass(eq=False)
class Node:
    """`form` is in lower case. `chance` is that a guess about its arc is right."""

    i: int
    form: str
    lemma: str
    pos: str
    tag: str
    label: str
    head: "Node | None" = None
    children: list["Node"] = field(default_factory=list)
    # The dependents of the original arcs.
    arcs: frozenset[int] = frozenset()
    chance: float = 1.0

    def dependents(self, *labels: str) -> list["Node"]:
        return [child for child in self.children if child.label in labels]

    def attach(self, head: "Node | None", label: str | None = None) -> None:
        """`head` must not be below it."""
        if self.head:
            self.head.children.remove(self)
        self.head, self.label = head, label or self.label
        if head:
            head.children = sorted([*head.children, self], key=attrgetter("i"))

    def move_up(self, head: "Node", label: str | None = None) -> None:
        """To a head beyond its present one, so that it rests on that one's arc too."""
        self.arcs |= self.head.arcs if self.head else frozenset()
        self.attach(head, label)

    def replace_head(self, label: str, *, keeps: tuple[str, ...] = ()) -> None:
        """Take its head's place and dependents, but for those with the labels `keeps`. The head
        hangs from it under `label`."""
        if old := self.head:
            own = self.arcs
            self.attach(old.head, old.label)
            self.arcs, old.arcs = own | old.arcs, own
            old.attach(self, label)
            for child in [child for child in old.children if child.label not in keeps]:
                child.attach(self)
