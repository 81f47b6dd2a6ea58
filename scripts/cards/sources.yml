# What the bundled weights have learned from, as the `sources` of a meta.json.

ewt:
  - name: UD English-EWT 2.16
    url: https://github.com/UniversalDependencies/UD_English-EWT
    license: CC BY-SA 4.0
    author: Natalia Silveira, Timothy Dozat, Christopher Manning, Sebastian Schuster, Marie-Catherine de
      Marneffe, Nathan Schneider and others

masc:
  - name: MASC, converted to dependencies by ClearNLP
    url: https://anc.org/data/masc/
    license: CC BY 3.0 US
    author: Nancy Ide, Collin Baker, Christiane Fellbaum, Rebecca Passonneau and the American National
      Corpus project

news:
  - name: Wikinews
    url: https://github.com/dexter/dexter-datasets/tree/8a933bfce43b
    license: CC BY 2.5
    author: its contributors; gathered by Trani, Ceccarelli, Lucchese, Orlando and Perego
  - name: The news labels of en_core_web_trf 3.8.0
    url: https://github.com/explosion/spacy-models
    license: MIT
    author: Explosion

english_text:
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

gsdsimp:
  - name: UD Chinese-GSDSimp 2.16
    url: https://github.com/UniversalDependencies/UD_Chinese-GSDSimp
    license: CC BY-SA 4.0
    author: Peng Qi and Koichi Yasuoka

chinese_text:
  - name: CMRC 2018
    url: https://github.com/ymcui/cmrc2018/tree/c0eb1b6ba2
    license: CC BY-SA 4.0
    author: Chinese Wikipedia's editors; gathered by Yiming Cui and others at HFL
  - name: ExpMRC
    url: https://github.com/ymcui/expmrc/tree/9827fed646
    license: CC BY-SA 4.0
    author: Chinese Wikipedia's editors; gathered by Yiming Cui and others at HFL
  - name: DRCD, in simplified script
    url: https://github.com/DRCKnowledgeTeam/DRCD/tree/b944790de5
    license: CC BY-SA 3.0
    author: Chinese Wikipedia's editors; gathered by Shao and others at Delta Research Center
  - name: Chinese Wikipedia
    url: https://zh.wikipedia.org
    license: CC BY-SA 3.0
    author: its editors
  - name: XQuAD
    url: https://github.com/google-deepmind/xquad/tree/7d30520c71
    license: CC BY-SA 4.0
    author: Artetxe, Ruder and Yogatama
  - name: NTREX
    url: https://github.com/MicrosoftTranslator/NTREX/tree/8561f6a622
    license: CC BY-SA 4.0
    author: Federmann, Kocmi and Xin
  - name: Dive into Deep Learning
    url: https://github.com/d2l-ai/d2l-zh/tree/e6b18ccea7
    license: Apache 2.0
    author: Zhang, Lipton, Li, Smola and contributors
  - name: Open Source Guides
    url: https://github.com/github/opensource.guide/tree/ebc9678e39
    license: CC BY 4.0
    author: GitHub and contributors
  - name: Tatoeba
    url: https://tatoeba.org
    license: CC BY 2.0 FR
    author: its contributors
  - name: KdConv
    url: https://github.com/thu-coai/KdConv/tree/653db76432
    license: Apache 2.0
    author: Zhou, Zheng, Huang, Huang and Zhu

treebanks:
  - name: UD Danish-DDT 2.16
    url: https://github.com/UniversalDependencies/UD_Danish-DDT
    license: CC BY-SA 4.0
    author: Anders Johannsen, Héctor Martínez Alonso and Barbara Plank
  - name: UD German-GSD 2.16
    url: https://github.com/UniversalDependencies/UD_German-GSD
    license: CC BY-SA 4.0
    author: Slav Petrov, Wolfgang Seeker, Ryan McDonald, Joakim Nivre, Daniel Zeman, Adriane Boyd and
      Verena Blaschke
  - name: UD Greek-GUD 2.16
    url: https://github.com/UniversalDependencies/UD_Greek-GUD
    license: CC BY-SA 4.0
    author: Stella Markantonatou, Vivian Stamou and Socrates Vak
  - name: UD Spanish-GSD 2.16
    url: https://github.com/UniversalDependencies/UD_Spanish-GSD
    license: CC BY-SA 4.0
    author: Miguel Ballesteros, Héctor Martínez Alonso, Ryan McDonald, Elena Pascual, Natalia Silveira,
      Daniel Zeman and Joakim Nivre
  - name: UD Persian-PerDT 2.16
    url: https://github.com/UniversalDependencies/UD_Persian-PerDT
    license: CC BY-SA 4.0
    author: Mohammad Sadegh Rasooli, Pegah Safari, Amirsaeid Moloodi and Alireza Nourian
  - name: UD Finnish-TDT 2.16
    url: https://github.com/UniversalDependencies/UD_Finnish-TDT
    license: CC BY-SA 4.0
    author: Filip Ginter, Jenna Kanerva, Veronika Laippala, Niko Miekka, Anna Missilä, Stina Ojala and
      Sampo Pyysalo
  - name: UD French-GSD 2.16
    url: https://github.com/UniversalDependencies/UD_French-GSD
    license: CC BY-SA 4.0
    author: Marie-Catherine de Marneffe, Bruno Guillaume, Ryan McDonald, Alane Suhr, Joakim Nivre, Matias
      Grioni, Carly Dickerson and Guy Perrier
  - name: UD Hebrew-IAHLTwiki 2.16
    url: https://github.com/UniversalDependencies/UD_Hebrew-IAHLTwiki
    license: CC BY-SA 4.0
    author: Amir Zeldes, Avner Algom, Noam Ordan, Yifat Ben Moshe and Shira Wigderson
  - name: UD Croatian-SET 2.16
    url: https://github.com/UniversalDependencies/UD_Croatian-SET
    license: CC BY-SA 4.0
    author: Željko Agić, Nikola Ljubešić and Daniel Zeman
  - name: UD Indonesian-CSUI 2.16
    url: https://github.com/UniversalDependencies/UD_Indonesian-CSUI
    license: CC BY-SA 4.0
    author: Ika Alfina, Jessica Naraiswari Arwidarasti, Muhammad Yudistira Hanifmuti, Arawinda
      Dinakaramani, Ruli Manurung, Fam Rashel and Andry Luthfi
  - name: UD Italian-MarkIT 2.16
    url: https://github.com/UniversalDependencies/UD_Italian-MarkIT
    license: CC BY 4.0
    author: Teresa Paccosi, Alessio Palmero Aprosio and Sara Tonelli
  - name: UD Japanese-GSD 2.16
    url: https://github.com/UniversalDependencies/UD_Japanese-GSD
    license: CC BY-SA 4.0
    author: Mai Omura, Yusuke Miyao, Hiroshi Kanayama, Hiroshi Matsuda, Aya Wakasa, Kayo Yamashita,
      Masayuki Asahara, Takaaki Tanaka, Yugo Murawaki, Yuji Matsumoto, Shinsuke Mori, Sumire Uematsu, Ryan
      McDonald, Joakim Nivre and Daniel Zeman
  - name: UD Korean-GSD 2.10
    url: https://github.com/UniversalDependencies/UD_Korean-GSD
    license: CC BY-SA 4.0
    author: Ryan McDonald, Joakim Nivre, Daniel Zeman, Jinho Choi, Na-Rae Han, Jena Hwang and Jayeol Chun
  - name: UD Dutch-Alpino 2.16
    url: https://github.com/UniversalDependencies/UD_Dutch-Alpino
    license: CC BY-SA 4.0
    author: Daniel Zeman, Zdeněk Žabokrtský, Gosse Bouma and Gertjan van Noord
  - name: UD Portuguese-Bosque 2.16
    url: https://github.com/UniversalDependencies/UD_Portuguese-Bosque
    license: CC BY-SA 4.0
    author: Alexandre Rademaker, Cláudia Freitas, Elvis de Souza, Aline Silveira, Tatiana Cavalcanti,
      Wograine Evelyn, Luisa Rocha, Isabela Soares-Bastos, Eckhard Bick, Fabricio Chalub, Guilherme
      Paulino-Passos, Livy Real, Valeria de Paiva, Daniel Zeman, Martin Popel, David Mareček, Natalia
      Silveira and André Martins
  - name: UD Romanian-RRT 2.16
    url: https://github.com/UniversalDependencies/UD_Romanian-RRT
    license: CC BY-SA 4.0
    author: Verginica Barbu Mititelu, Elena Irimia, Cenel-Augusto Perez, Radu Ion, Radu Simionescu and
      Martin Popel
  - name: UD Russian-Taiga 2.7
    url: https://github.com/UniversalDependencies/UD_Russian-Taiga
    license: CC BY-SA 4.0
    author: Olga Lyashevskaya, Olga Rudina and Anna Zhuravleva
  - name: UD Slovak-SNK 2.16
    url: https://github.com/UniversalDependencies/UD_Slovak-SNK
    license: CC BY-SA 4.0
    author: Katarína Gajdošová, Mária Šimková and Daniel Zeman
  - name: UD Swedish-Talbanken 2.16
    url: https://github.com/UniversalDependencies/UD_Swedish-Talbanken
    license: CC BY-SA 4.0
    author: Joakim Nivre, Aaron Smith and Victor Norrman
  - name: UD Thai-TUD 2.17
    url: https://github.com/UniversalDependencies/UD_Thai-TUD
    license: CC BY-SA 4.0
    author: Panyut Sriwirote, Wei Qi Leong, Charin Polpanumas, Santhawat Thanyawong, William Chandra Tjhi,
      Wirote Aroonmanakun, Attapol T. Rutherford, Ratanon Jiamsundutsadee and Punyanuch Maitreenukul
  - name: UD Turkish-BOUN 2.16
    url: https://github.com/UniversalDependencies/UD_Turkish-BOUN
    license: CC BY-SA 4.0
    author: Büşra Marşan, Furkan Akkurt, Utku Türk, Furkan Atmaca, Şaziye Betül Özateş, Gözde Berk, Seyyit
      Talha Bedir, Abdullatif Köksal, Balkız Öztürk Başaran, Tunga Güngör and Arzucan Özgür
  - name: UD Ukrainian-ParlaMint 2.15
    url: https://github.com/UniversalDependencies/UD_Ukrainian-ParlaMint
    license: CC BY-SA 4.0
    author: Maria Shvedova and Arsenii Lukashevskyi
  - name: UD Vietnamese-VTB 2.16
    url: https://github.com/UniversalDependencies/UD_Vietnamese-VTB
    license: CC BY-SA 4.0
    author: Lương Nguyễn Thị, Linh Hà Mỹ, Phương Lê Hồng and Huyền Nguyễn Thị Minh
  - name: UD Chinese-CFL 2.16
    url: https://github.com/UniversalDependencies/UD_Chinese-CFL
    license: CC BY-SA 4.0
    author: John Lee, Herman Leung and Keying Li
  - name: UD Chinese-HK 2.16
    url: https://github.com/UniversalDependencies/UD_Chinese-HK
    license: CC BY-SA 4.0
    author: Kim Gerdes, John Lee, Herman Leung and Tak-sum Wong
  - name: UD Turkish-Kenet 2.16
    url: https://github.com/UniversalDependencies/UD_Turkish-Kenet
    license: CC BY-SA 4.0
    author: Aslı Kuzgun, Neslihan Cesur, Olcay Taner Yıldız, Oğuzhan Kuyrukçu, Arife Betül Yenice, Bilge
      Nas Arıcan and Ezgi Sanıyar
  - name: UD Indonesian-GSD 2.16
    url: https://github.com/UniversalDependencies/UD_Indonesian-GSD
    license: CC BY-SA 4.0
    author: Ryan McDonald, Joakim Nivre, Daniel Zeman, Septina Dian Larasati and Ika Alfina
  - name: UD Russian-GSD 2.16
    url: https://github.com/UniversalDependencies/UD_Russian-GSD
    license: CC BY-SA 4.0
    author: Ryan McDonald, Vitaly Nikolaev and Olga Lyashevskaya
  - name: UD Italian-ParlaMint 2.16
    url: https://github.com/UniversalDependencies/UD_Italian-ParlaMint
    license: CC BY-SA 4.0
    author: Chiara Alzetta, Marta Sartor, Simonetta Montemagni and Giulia Venturi
  - name: UD Hebrew-IAHLTknesset 2.16
    url: https://github.com/UniversalDependencies/UD_Hebrew-IAHLTknesset
    license: CC BY-SA 4.0
    author: Amir Zeldes, Avner Algom, Noam Ordan, Yifat Ben Moshe, Nick Howell, Shira Wigderson, Omer
      Strass, Israel Landau, Netanel Dahan, Yael Minerbi, Hilla Merhav, Emmanuelle Kowner, Shuly Wintner,
      Gili Goldin, Ella Rabinovich and Vladimir Gurevich
  - name: UD Persian-Seraji 2.16
    url: https://github.com/UniversalDependencies/UD_Persian-Seraji
    license: CC BY-SA 4.0
    author: Mojgan Seraji, Filip Ginter, Joakim Nivre, Martin Popel and Daniel Zeman
  - name: UD French-Rhapsodie 2.16
    url: https://github.com/UniversalDependencies/UD_French-Rhapsodie
    license: CC BY-SA 4.0
    author: Kim Gerdes, Sylvain Kahane, Mariam Nakhlé, Chunxiao Yan, Aline Etienne and Marine Courtin
  - name: UD Romanian-SiMoNERo 2.16
    url: https://github.com/UniversalDependencies/UD_Romanian-SiMoNERo
    license: CC BY-SA 4.0
    author: Maria Mitrofan and Verginica Barbu Mititelu
  - name: UD Czech-CAC 2.16
    url: https://github.com/UniversalDependencies/UD_Czech-CAC
    license: CC BY-SA 4.0
    author: Barbora Hladká and Daniel Zeman
