"""Scores predicted sentences against gold ones."""
