# The unlabelled text that the small English pipeline learned from, as `sources` of a meta.json.
- name: Answers on Startups
  url: https://github.com/collapsed-stacks/onstartups/tree/240fea96a6a5
  license: CC BY-SA 3.0
  author: its Stack Exchange users
- name: Atheism Stack Exchange
  url: https://github.com/collapsed-stacks/atheism/tree/55456073a277
  license: CC BY-SA 3.0
  author: its users
- name: Gadgets Stack Exchange
  url: https://github.com/collapsed-stacks/gadgets/tree/3f9fc12a957a
  license: CC BY-SA 3.0
  author: its users
- name: Beer, Wine & Spirits Stack Exchange
  url: https://github.com/janskwr/Processing-of-structured-data/tree/315b6f49b508
  license: CC BY-SA 3.0 or 4.0
  author: its users
- name: Wikipedia's talk pages
  url: https://github.com/ipavlopoulos/context_toxicity/tree/5df49c294e6a
  license: CC BY-SA 3.0
  author: Wikipedia's editors; gathered by Pavlopoulos, Sorensen, Dixon, Thain and Androutsopoulos
- name: Wikipedia's articles in FreshWiki
  url: https://github.com/stanford-oval/storm/tree/5a420309f437
  license: CC BY-SA
  author: Wikipedia's editors; gathered by Stanford OVAL
- name: Wikinews
  url: https://github.com/dexter/dexter-datasets/tree/8a933bfce43b
  license: CC BY 2.5
  author: its contributors; gathered by Trani, Ceccarelli, Lucchese, Orlando and Perego
- name: The inkdroid blog
  url: https://github.com/edsu/inkdroid.org/tree/48e697b0ed8f
  license: CC BY 4.0
  author: Ed Summers
- name: MASC, in Google's edition
  url: https://github.com/google-research-datasets/word_sense_disambigation_corpora/tree/894bf257296d
  license: CC BY 4.0
  author: its writers, and Nancy Ide, Keith Suderman and others of the American National Corpus
- name: Changelog's podcasts
  url: https://github.com/thechangelog/transcripts/tree/44a0e16c5919
  license: CC BY-SA 4.0
  author: Changelog Media with its hosts, guests and transcribers
- name: Taskmaster-4
  url: https://github.com/google-research-datasets/Taskmaster/tree/d92cb6af3005
  license: CC BY 4.0
  author: Bill Byrne and Saravanan Ganesh of Google
- name: PLOS articles
  url: https://github.com/PLOS/allofplos/tree/07fdeed848b2/allofplos/starter_corpus
  license: CC BY or CC0
  author: the authors named in each
- name: Principles of Economics (2014)
  url: https://github.com/philschatz/economics-book/tree/d3f319e7a162
  license: CC BY 3.0
  author: OpenStax College
- name: State of the Union addresses since 1960
  url: https://github.com/stdlib-js/datasets-sotu/tree/3fe128bad40a
  license: CC0
  author: US presidents; gathered by the stdlib authors
- name: GitHub's site policies
  url: https://github.com/github/site-policy/tree/12992597c5d9
  license: CC0
  author: GitHub, Inc.
- name: Short fiction
  url: https://github.com/standardebooks/philip-k-dick_short-fiction/tree/e423075ad132
  license: public domain in the US
  author: Philip K. Dick; edited by Standard Ebooks
- name: Short fiction
  url: https://github.com/standardebooks/mack-reynolds_short-fiction/tree/f746e4925459
  license: public domain in the US
  author: Mack Reynolds; edited by Standard Ebooks
