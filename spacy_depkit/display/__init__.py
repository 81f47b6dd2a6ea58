"""Parses and scores for people to read: tables, drawn trees and the evaluation report."""
