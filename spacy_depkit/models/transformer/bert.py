"""BERT's forward pass on the package's kernels. RoBERTa and XLM-R have the same."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from ...util.arrays import Floats, Ints
from ..kernels.deep_product import DeepWeights
from ..kernels.sublayers import add_and_normalize, attend, gelu
from .pieces import PieceBatch

KINDS = {"bert", "camembert", "roberta", "xlm-roberta"}
WORD_TABLE = "embeddings.word_embeddings.weight"
# The checkpoint's matrices that make up each of a layer's products.
PRODUCTS = {
    "qkv": ["attention.self.query", "attention.self.key", "attention.self.value"],
    "mix": ["attention.output.dense"],
    "widen": ["intermediate.dense"],
    "narrow": ["output.dense"],
}
Parts = dict[str, Sequence[np.ndarray]]


def is_bert(config: Mapping[str, Any]) -> bool:
    return (
        config.get("model_type") in KINDS
        and config.get("hidden_act", "gelu") == "gelu"
        and config.get("position_embedding_type", "absolute") == "absolute"
        and not config.get("is_decoder")
    )


def first_position(config: Mapping[str, Any]) -> int:
    """RoBERTa's positions begin after that of its padding."""
    return 0 if config["model_type"] == "bert" else config.get("pad_token_id", 1) + 1


class FloatWeights(list):
    """A matrix and a bias for BLAS, which is quicker than our kernels on floats."""

    def __call__(self, X: Floats, out: Floats | None = None) -> Floats:
        Y = np.matmul(X, self[0], out=out)
        Y += self[1]
        return Y

    def to_arrays(self) -> list[Floats]:
        return self


class Bert:
    """`parts` are its normalizations, its positions and its products, each as arrays."""

    def __init__(
        self, config: Mapping[str, Any], embed: Callable[[Ints], Floats], parts: Parts, rounds: bool
    ) -> None:
        self.config, self.embed, self.rounds = config, embed, rounds
        read: Callable = DeepWeights.from_arrays if rounds else FloatWeights
        names = [name for name in parts if name.rpartition(".")[2] in PRODUCTS]
        self.products = {name: read(parts.pop(name)) for name in names}
        self.vectors = parts

    def __call__(self, batch: PieceBatch) -> Floats:
        """One vector for each place of the batch's only row."""
        X, lengths = self.embed(batch.ids[0]), np.bincount(batch.windows[0])[1:]
        X = self.normalize("embeddings", X, self.vectors["positions"][0][batch.positions[0]])
        # Each layer writes over the last one's arrays, since fresh memory is slow.
        outputs: dict[str, Floats] = {}

        def multiply(product: str, X: Floats) -> Floats:
            Y = self.product(f"{layer}.{product}", X)(X, out=outputs.get(product))
            outputs[product] = np.ascontiguousarray(Y)
            return outputs[product]

        for number in range(self.config["num_hidden_layers"]):
            layer = f"encoder.layer.{number}"
            mixed = attend(multiply("qkv", X), lengths, self.config["num_attention_heads"])
            X = self.normalize(f"{layer}.attention.output", multiply("mix", mixed), X)
            X = self.normalize(f"{layer}.output", multiply("narrow", gelu(multiply("widen", X))), X)
        return X

    def product(self, name: str, inputs: Floats) -> Any:
        return self.products[name]

    def normalize(self, name: str, X: Floats, residual: Floats) -> Floats:
        gain, bias = self.vectors[name]
        return add_and_normalize(X, residual, gain, bias, self.config.get("layer_norm_eps", 1e-12))

    def to_parts(self) -> Parts:
        return self.vectors | {name: own.to_arrays() for name, own in self.products.items()}


class PackingBert(Bert):
    """Merges the adapters into each matrix when it first meets it, and scales it for its inputs."""

    def __init__(
        self,
        config: Mapping[str, Any],
        embed: Callable[[Ints], Floats],
        weights: Mapping[str, Any],
        rounds: bool,
    ) -> None:
        self.weights = weights
        norms = (name.removesuffix(".LayerNorm.bias") for name in weights if "Norm.bias" in name)
        parts: Parts = {
            name: [self.read(f"{name}.LayerNorm.{part}") for part in ("weight", "bias")]
            for name in norms
        }
        positions = self.read("embeddings.position_embeddings.weight")[first_position(config) :]
        parts["positions"] = [positions + self.read("embeddings.token_type_embeddings.weight")[0]]
        super().__init__(config, embed, parts, rounds)

    def read(self, name: str) -> Floats:
        return np.array(self.weights[name][:], dtype=np.float32)

    def merged(self, name: str) -> Floats:
        matrix = self.read(f"{name}.weight")
        if f"{name}.up" in self.weights:
            matrix += self.read(f"{name}.up") @ self.read(f"{name}.down")
        return matrix

    def product(self, name: str, inputs: Floats) -> Any:
        if name not in self.products:
            layer, _, product = name.rpartition(".")
            names = [f"{layer}.{matrix}" for matrix in PRODUCTS[product]]
            W = np.concatenate(list(map(self.merged, names))).T
            b = np.concatenate([self.read(f"{own}.bias") for own in names])
            rounded = self.rounds and DeepWeights(W, b, bits=8, sample=inputs)
            self.products[name] = rounded or FloatWeights([W, b])
        return self.products[name]
