from ..util.arrays import Floats, Ints

class Node:
    word: int
    rest: Node
    size: int
    def words(self) -> list[int]: ...

class State:
    root: int
    stack: Node
    buffer: Node
    previous: State
    move: int
    head: int
    dependent: int
    probability: float
    score: float
    def key(self) -> int: ...
    def history(self) -> list[State]: ...
    def heads(self) -> Ints: ...
    def move_probabilities(self) -> Floats: ...
