"""Fits a conditional logit model: the weights under which the right option of each choice is likeliest."""

from typing import Any, NamedTuple

from archipel.speller.guess import LONG_COMPARISON, PREFIX, Features

# A feature of few examples, such as an edit between two given letters, is held near zero; a general one is left freer.
PENALTY_OF_RARE = 2.5
PENALTY_OF_GENERAL = 0.5
GENERAL = ("method", "right", "other", "unlike", "lower", "opening", "capital", "upper", "spaced", "joined")
# What the examples can't show: tables mostly list what other methods find too, and some methods are too rare.
PRIOR = {"method table": 5.0, f"method {LONG_COMPARISON}": 8.0, f"method {PREFIX}": 3.0}
SMALLEST_WEIGHT = 0.02


class Choice(NamedTuple):
    options: list[Features]
    right: int
    weight: float


def fit(choices: list[Choice]) -> Features:
    import numpy as np
    from scipy.optimize import minimize
    from sklearn.feature_extraction import DictVectorizer

    vectorizer = DictVectorizer()
    matrix = vectorizer.fit_transform(option for choice in choices for option in choice.options)
    names = vectorizer.feature_names_
    sizes = np.array([len(choice.options) for choice in choices])
    starts = np.cumsum(sizes) - sizes
    right = starts + np.array([choice.right for choice in choices])
    importance = np.array([choice.weight for choice in choices])
    penalty = np.array([PENALTY_OF_GENERAL if name.startswith(GENERAL) else PENALTY_OF_RARE for name in names])
    prior = np.array([PRIOR.get(name, 0.0) for name in names])
    # Features of like size make the search converge in far fewer steps.
    scale = 1 / np.sqrt(penalty + 0.01 * np.asarray(matrix.power(2).sum(axis=0)).ravel())

    def loss(scaled: Any) -> tuple[float, Any]:
        weights = scaled * scale
        scores = matrix @ weights
        scores -= np.repeat(np.maximum.reduceat(scores, starts), sizes)
        totals = np.add.reduceat(np.exp(scores), starts)
        errors = np.exp(scores) * np.repeat(importance / totals, sizes)
        errors[right] -= importance
        value = importance @ (np.log(totals) - scores[right]) + penalty @ (weights - prior) ** 2 / 2
        return value, (matrix.T @ errors + penalty * (weights - prior)) * scale

    best = minimize(loss, np.zeros(len(names)), jac=True, method="L-BFGS-B", options={"maxiter": 300}).x * scale
    return {name: round(float(w), 3) for name, w in zip(names, best, strict=True) if abs(w) >= SMALLEST_WEIGHT}
