title: spacy-roleyner
description: Converts the corpora, and trains, evaluates and packages the pipelines.

vars:
  raw: https://raw.githubusercontent.com
  uner: UniversalNER/UNER_Chinese-GSDSIMP/1f0307599dece7b83f4cba90ce9b63ef37a7b162
  thuocl: thunlp/THUOCL/a30ce79d895d01ab5132a5c74c29703ff7efb4cc/data
  divisions: modood/Administrative-divisions-of-China/57a0aa9cef47169a2eb74cf057b0245052a34e8c/dist
  klue: KLUE-benchmark/KLUE/3efd98708a40ff49251fddde35453f8fbb11f536/klue_benchmark/klue-ner-v1.1
  mecab: lindera/mecab-ko-dic/12439fb32808b9244ded56d7dfed96e4b8d76869
  klue_labels: --rename PS=PERSON --rename LC=LOC --rename OG=ORG --rename DT=DATE --rename TI=TIME --rename QT=QUANTITY
  ewt: UniversalDependencies/UD_English-EWT/15d613d8447b3478787d4c278730a1e48a945efb
  gsd: UniversalDependencies/UD_Korean-GSD/925eec22693d37a922eb546c6a9500844d271d51
  kaist: UniversalDependencies/UD_Korean-Kaist/ef244243b578e7cd0fb4fe45cd80b63de2a60e00
  # The file or folder that en-count reads
  texts: assets/own-texts
  ko_paths: --paths.train corpus/ko/klue.spacy --paths.dev corpus/ko/dev.spacy

directories: [assets, corpus, metrics, packages, training]

# assets/README.md gives the terms of each.
assets:
  - dest: assets/peoples-daily/199801.zip
    url: ${vars.raw}/jacken3/BigDataHomeWork/b9276d8324e72aaa1762234690784fef2a1fa48c/199801.zip
  - dest: assets/msra/MSRA.zip
    url: ${vars.raw}/zhooufeng/Data/5336c7962aa05bb4ee356707a8f44cb087baaa01/MSRA.zip
  - dest: assets/uner-zh/zh_gsdsimp-ud-train.iob2
    url: ${vars.raw}/${vars.uner}/zh_gsdsimp-ud-train.iob2
  - dest: assets/uner-zh/zh_gsdsimp-ud-dev.iob2
    url: ${vars.raw}/${vars.uner}/zh_gsdsimp-ud-dev.iob2
  - dest: assets/gazetteers-zh/jieba/dict.txt
    url: ${vars.raw}/fxsjy/jieba/v0.42.1/jieba/dict.txt
  - dest: assets/gazetteers-zh/thuocl/THUOCL_diming.txt
    url: ${vars.raw}/${vars.thuocl}/THUOCL_diming.txt
  - dest: assets/gazetteers-zh/thuocl/THUOCL_lishimingren.txt
    url: ${vars.raw}/${vars.thuocl}/THUOCL_lishimingren.txt
  - dest: assets/gazetteers-zh/divisions/provinces.csv
    url: ${vars.raw}/${vars.divisions}/provinces.csv
  - dest: assets/gazetteers-zh/divisions/cities.csv
    url: ${vars.raw}/${vars.divisions}/cities.csv
  - dest: assets/gazetteers-zh/divisions/areas.csv
    url: ${vars.raw}/${vars.divisions}/areas.csv
  - dest: assets/gazetteers-zh/divisions/streets.csv
    url: ${vars.raw}/${vars.divisions}/streets.csv
  - dest: assets/klue-ner/klue-ner-v1.1_train.tsv
    url: ${vars.raw}/${vars.klue}/klue-ner-v1.1_train.tsv
  - dest: assets/klue-ner/klue-ner-v1.1_dev.tsv
    url: ${vars.raw}/${vars.klue}/klue-ner-v1.1_dev.tsv
  - dest: assets/gazetteers-ko/mecab-ko-dic/Group.csv
    url: ${vars.raw}/${vars.mecab}/Group.csv
  - dest: assets/gazetteers-ko/mecab-ko-dic/Place.csv
    url: ${vars.raw}/${vars.mecab}/Place.csv
  - dest: assets/gazetteers-ko/mecab-ko-dic/Place-address.csv
    url: ${vars.raw}/${vars.mecab}/Place-address.csv
  - dest: assets/gazetteers-ko/mecab-ko-dic/Place-station.csv
    url: ${vars.raw}/${vars.mecab}/Place-station.csv
  - dest: assets/kowiki/AA
    git:
      repo: https://github.com/97danielj/WordEmbedding
      branch: 2e427337521cd4747d20efef073b8a885c97fd04
      path: text/AA
  - dest: assets/gazetteers-ko/kiwi/multi.dict
    description: From the package kiwipiepy_model 0.24.0. Copy it here yourself.
  - dest: assets/ud-korean/ko-gsd-ud-train.conllu
    description: An older copy of the GSD treebank. See assets/README.md.
  - dest: assets/ud-korean/ko_gsd-ud-dev.conllu
    url: ${vars.raw}/${vars.gsd}/ko_gsd-ud-dev.conllu
  - dest: assets/ud-korean/ko_gsd-ud-test.conllu
    url: ${vars.raw}/${vars.gsd}/ko_gsd-ud-test.conllu
  - dest: assets/ud-korean/ko_kaist-ud-dev.conllu
    url: ${vars.raw}/${vars.kaist}/ko_kaist-ud-dev.conllu
  - dest: assets/ud-korean/ko_kaist-ud-test.conllu
    url: ${vars.raw}/${vars.kaist}/ko_kaist-ud-test.conllu
  - dest: assets/ellipsis-ko
    description: Converted by you. See assets/README.md.
  - dest: assets/ellipsis-ja
    description: Converted by you. See assets/README.md.
  - dest: assets/korquad/KorQuAD_v1.0_dev.json
    url: ${vars.raw}/korquad/korquad.github.io/61d7d6682948375dd8f06ef27e788fd19982af38/dataset/KorQuAD_v1.0_dev.json
  - dest: assets/wikiqa
    description: Converted by you. See assets/README.md.
  - dest: assets/selqa
    description: Converted by you. See assets/README.md.
  - dest: assets/medquad
    description: Converted by you. See assets/README.md.
  - dest: assets/wordnet
    description: The dict folder of Princeton WordNet 3.0. Copy it here yourself.
  - dest: assets/semcor
    git:
      repo: https://github.com/marcverhagen/semcor
      branch: d2ff7867880029800c1524444533843510cd78a6
      path: data/semcor3.0
  - dest: assets/enwiki
    git:
      repo: https://github.com/JohanMadsen/02807_Project
      branch: acb54d6bfce26289b151b0b1a91ed74acbaf6774
      path: Data/Dataset1
  - dest: assets/wsd-evaluation
    git:
      repo: https://github.com/HSLCY/GlossBERT
      branch: 64d282d5bae75064fc1a0b35fae8b250538411ec
      path: Evaluation_Datasets
  - dest: assets/ud-english/en_ewt-ud-train.conllu
    url: ${vars.raw}/${vars.ewt}/en_ewt-ud-train.conllu
  - dest: assets/ud-english/en_ewt-ud-dev.conllu
    url: ${vars.raw}/${vars.ewt}/en_ewt-ud-dev.conllu
  - dest: assets/ud-english/en_ewt-ud-test.conllu
    url: ${vars.raw}/${vars.ewt}/en_ewt-ud-test.conllu

workflows:
  zh: [zh-convert, zh-convert-extra, zh-train, zh-evaluate, zh-package]
  zh-paper: [zh-convert, zh-paper-train, zh-paper-evaluate]
  ko: [ko-convert, ko-clusters, ko-names, ko-train, ko-evaluate, ko-package]
  ko-papers: [ko-convert, ko-hmm-train, ko-cotrain]
  ko-ellipsis: [ko-ellipsis-convert, ko-ellipsis-train]
  ja-ellipsis: [ja-ellipsis-train, ja-ellipsis-evaluate]
  en: [en-convert, en-train, en-evaluate, en-package]
  en-paper: [en-paper-train]
  qa: [qa-train]

commands:
  - name: zh-convert
    help: Verify and convert People's Daily
    script:
      - python scripts/check_assets.py peoples-daily
      - python -m spacy_roleyner convert assets/peoples-daily/199801.txt corpus/zh/peoples-daily.spacy --input-format peoples-daily --encoding gb18030 --days 1-25
      - python -m spacy_roleyner convert assets/peoples-daily/199801.txt corpus/zh/dev/peoples-daily.spacy --input-format peoples-daily --encoding gb18030 --days 26-28
    outputs: [corpus/zh/peoples-daily.spacy, corpus/zh/dev/peoples-daily.spacy]

  - name: zh-convert-extra
    help: Verify the word lists, convert MSRA and UNER, and add made-up names
    script:
      - python scripts/check_assets.py msra uner-zh gazetteers-zh
      - python -m spacy_roleyner convert assets/msra/msra_train_bio corpus/zh/train/msra.spacy --rename PER=PERSON --source msra --without corpus/zh/dev/peoples-daily.spacy
      - python -m spacy_roleyner convert assets/uner-zh/zh_gsdsimp-ud-train.iob2 corpus/zh/train/uner.spacy --rename PER=PERSON
      - python scripts/swap_names.py zh corpus/zh/peoples-daily.spacy corpus/zh/train/peoples-daily.spacy
    deps: [corpus/zh/peoples-daily.spacy, corpus/zh/dev/peoples-daily.spacy]
    outputs: [corpus/zh/train]

  - name: zh-train
    help: Train the default Chinese pipeline
    script:
      - python -m spacy train configs/zh_news.cfg --output training/zh --paths.train corpus/zh/train --paths.dev corpus/zh/dev
      - python scripts/finish_pipeline.py training/zh/model-best configs/zh_news.json training/zh/finished
    deps: [configs/zh_news.cfg, configs/zh_news.json, corpus/zh]
    outputs: [training/zh/finished]

  - name: zh-evaluate
    help: Score it on days 26 to 28
    script:
      - python -m spacy benchmark accuracy training/zh/finished corpus/zh/dev --output metrics/zh.json
    deps: [training/zh/finished, corpus/zh/dev]
    outputs: [metrics/zh.json]

  - name: zh-package
    help: Build the package zh_roleyner_news
    script:
      - python -m spacy package training/zh/finished packages --build wheel --force
    deps: [training/zh/finished]
    outputs_no_cache: [packages]

  - name: zh-bundle
    help: Make it the bundled Chinese pipeline
    script:
      - python scripts/finish_pipeline.py training/zh/model-best configs/zh_news.json spacy_roleyner/bundled/zh
    deps: [training/zh/finished]
    no_skip: true

  - name: zh-paper-train
    help: Train Zhang's role model on People's Daily
    script:
      - python -m spacy train configs/zh_role_model.cfg --output training/zh-paper --paths.train corpus/zh/peoples-daily.spacy --paths.dev corpus/zh/dev
    deps: [configs/zh_role_model.cfg, corpus/zh/peoples-daily.spacy]
    outputs: [training/zh-paper/model-best]

  - name: zh-paper-evaluate
    help: Score it on days 26 to 28
    script:
      - python -m spacy benchmark accuracy training/zh-paper/model-best corpus/zh/dev --output metrics/zh-paper.json
    deps: [training/zh-paper/model-best, corpus/zh/dev]
    outputs: [metrics/zh-paper.json]

  - name: zh-paper-bundle
    help: Make it the bundled role model
    script:
      - python scripts/finish_pipeline.py training/zh-paper/model-best configs/zh_role_model.json spacy_roleyner/bundled/zh_role_model
    deps: [training/zh-paper/model-best]
    no_skip: true

  - name: ko-convert
    help: Verify and convert KLUE, and add made-up names
    script:
      - python scripts/check_assets.py klue-ner
      - python -m spacy_roleyner convert ${vars.klue_labels} assets/klue-ner/klue-ner-v1.1_dev.tsv corpus/ko/dev.spacy
      - python -m spacy_roleyner convert assets/klue-ner/klue-ner-v1.1_train.tsv corpus/ko/klue.spacy ${vars.klue_labels} --without corpus/ko/dev.spacy
      - python scripts/swap_names.py ko corpus/ko/klue.spacy corpus/ko/train.spacy
    outputs: [corpus/ko/dev.spacy, corpus/ko/klue.spacy, corpus/ko/train.spacy]

  - name: ko-clusters
    help: Cluster the words of Wikipedia
    script:
      - python scripts/check_assets.py kowiki
      - python scripts/ko_clusters.py assets/kowiki corpus/ko/clusters.txt
    outputs: [corpus/ko/clusters.txt]

  - name: ko-names
    help: Gather Wikipedia's titles and the public name lists
    script:
      - python scripts/check_assets.py kowiki gazetteers-ko
      - python scripts/ko_names.py assets corpus/ko/lists
    outputs: [corpus/ko/lists]

  - name: ko-train
    help: Train the default Korean pipeline
    script:
      - python -m spacy train configs/ko_news.cfg --output training/ko --paths.train corpus/ko/train.spacy --paths.dev corpus/ko/dev.spacy
      - python scripts/finish_pipeline.py training/ko/model-best configs/ko_news.json training/ko/finished
    deps: [configs/ko_news.cfg, configs/ko_news.json, corpus/ko]
    outputs: [training/ko/finished]

  - name: ko-evaluate
    help: Score it on KLUE dev
    script:
      - python -m spacy benchmark accuracy training/ko/finished corpus/ko/dev.spacy --output metrics/ko.json
    deps: [training/ko/finished, corpus/ko/dev.spacy]
    outputs: [metrics/ko.json]

  - name: ko-package
    help: Build the package ko_roleyner_news
    script:
      - python -m spacy package training/ko/finished packages --build wheel --force
    deps: [training/ko/finished]
    outputs_no_cache: [packages]

  - name: ko-bundle
    help: Make it the bundled Korean pipeline
    script:
      - python scripts/finish_pipeline.py training/ko/model-best configs/ko_news.json spacy_roleyner/bundled/ko
    deps: [training/ko/finished]
    no_skip: true

  - name: ko-hmm-train
    help: Train and score the HMMs of Hwang and Chung
    script:
      - python -m spacy train configs/ko_word_class_hmm.cfg ${vars.ko_paths} --output training/ko-hwang
      - python -m spacy train configs/ko_two_view_hmm.cfg ${vars.ko_paths} --output training/ko-chung
    deps: [configs/ko_word_class_hmm.cfg, configs/ko_two_view_hmm.cfg, corpus/ko/klue.spacy]
    outputs: [training/ko-hwang/model-best, training/ko-chung/model-best]

  - name: ko-papers-bundle
    help: Make them the bundled HMMs
    script:
      - python scripts/finish_pipeline.py training/ko-hwang/model-best configs/ko_word_class_hmm.json spacy_roleyner/bundled/ko_word_class_hmm
      - python scripts/finish_pipeline.py training/ko-chung/model-best configs/ko_two_view_hmm.json spacy_roleyner/bundled/ko_two_view_hmm
    deps: [training/ko-hwang/model-best, training/ko-chung/model-best]
    no_skip: true

  - name: ko-cotrain
    help: Co-train Chung's views on Wikipedia, from all of KLUE and from a tenth of it
    script:
      - python scripts/check_assets.py kowiki
      - python scripts/ko_cotrain.py configs/ko_two_view_hmm.cfg corpus/ko/klue.spacy assets/kowiki training/ko-cotrained
      - python scripts/ko_cotrain.py configs/ko_two_view_hmm.cfg corpus/ko/klue.spacy assets/kowiki training/ko-cotrained-tenth --every 10
    deps: [configs/ko_two_view_hmm.cfg, corpus/ko/klue.spacy]
    outputs: [training/ko-cotrained, training/ko-cotrained-tenth]

  - name: ko-ellipsis-convert
    help: Join the ellipsis labels to their articles, and convert the treebanks
    script:
      - python scripts/check_assets.py kowiki ud-korean ellipsis-ko korquad
      - python scripts/ko_ellipsis_corpus.py assets labels/ellipsis-ko.tsv corpus/ko-ellipsis
    deps: [labels/ellipsis-ko.tsv]
    outputs: [corpus/ko-ellipsis]

  - name: ko-ellipsis-train
    help: Induce sense classes and case frames, train roleyner_ellipsis, and score it on held-out labels
    script:
      - python -m spacy assemble configs/ko_ellipsis.cfg training/ko-ellipsis
      - python scripts/score_ellipses.py training/ko-ellipsis corpus/ko-ellipsis/held-out.jsonl metrics/ko-ellipsis.json
    deps: [configs/ko_ellipsis.cfg, corpus/ko-ellipsis]
    outputs: [training/ko-ellipsis, metrics/ko-ellipsis.json]

  - name: ko-ellipsis-bundle
    help: Make it the bundled model of roleyner_ellipsis
    script:
      - python scripts/finish_pipeline.py training/ko-ellipsis configs/ko_ellipsis.json spacy_roleyner/bundled/ko_roleyner_ellipsis roleyner_ellipsis
    deps: [training/ko-ellipsis]
    no_skip: true

  - name: ja-ellipsis-train
    help: Train roleyner_ellipsis over GiNZA's parses. It needs the packages ginza and ja-ginza.
    script:
      - python scripts/check_assets.py ellipsis-ja
      - python -m spacy assemble configs/ja_ellipsis.cfg training/ja-ellipsis
    deps: [configs/ja_ellipsis.cfg]
    outputs: [training/ja-ellipsis]

  - name: ja-ellipsis-evaluate
    help: Score it on the dev set
    script:
      - python scripts/score_ellipses.py training/ja-ellipsis assets/ellipsis-ja/dev.jsonl metrics/ja-ellipsis.json
    deps: [training/ja-ellipsis]
    outputs: [metrics/ja-ellipsis.json]

  - name: en-convert
    help: Verify and convert the English Web Treebank
    script:
      - python scripts/check_assets.py ud-english
      - python -m spacy_roleyner convert assets/ud-english/en_ewt-ud-train.conllu corpus/en/train.spacy
      - python -m spacy_roleyner convert assets/ud-english/en_ewt-ud-dev.conllu corpus/en/dev.spacy
    outputs: [corpus/en/train.spacy, corpus/en/dev.spacy]

  - name: en-train
    help: Train the English tagger, count Wikipedia, and learn from SemCor
    script:
      - python scripts/check_assets.py wordnet semcor enwiki
      - python -m spacy assemble configs/en_wiki.cfg training/en/assembled
      - python scripts/finish_pipeline.py training/en/assembled configs/en_wiki.json training/en/finished
    deps: [configs/en_wiki.cfg, configs/en_wiki.json, corpus/en/train.spacy]
    outputs: [training/en/finished]

  - name: en-evaluate
    help: Score the tagger on the treebank's dev set
    script:
      - python -m spacy benchmark accuracy training/en/finished corpus/en/dev.spacy --output metrics/en.json
    deps: [training/en/finished, corpus/en/dev.spacy]
    outputs: [metrics/en.json]

  - name: en-package
    help: Build the package en_roleyner_wiki
    script:
      - python -m spacy package training/en/finished packages --build wheel --force
    deps: [training/en/finished]
    outputs_no_cache: [packages]

  - name: en-bundle
    help: Make it the bundled English pipeline
    script:
      - python scripts/finish_pipeline.py training/en/assembled configs/en_wiki.json spacy_roleyner/bundled/en
    deps: [training/en/finished]
    no_skip: true

  - name: en-count
    help: Count the matrix again on your own text, in assets/own-texts or at vars.texts
    script:
      - python -m spacy assemble configs/en_default.cfg training/en-own --paths.texts ${vars.texts}
    no_skip: true

  - name: en-paper-train
    help: Count the matrix of Seo's relative selection from Wikipedia
    script:
      - python scripts/check_assets.py wordnet enwiki
      - python -m spacy assemble configs/en_relative_selection.cfg training/en-paper --paths.wordnet assets/wordnet --paths.texts assets/enwiki
    deps: [configs/en_relative_selection.cfg]
    outputs: [training/en-paper]

  - name: qa-train
    help: Index the question sets afresh, and train the answer ranker on them
    script:
      - python scripts/check_assets.py wikiqa selqa medquad enwiki kowiki
      - python scripts/qa_ranker.py training/qa/ranker.json
    deps: [labels]
    outputs: [training/qa/ranker.json]

  - name: qa-bundle
    help: Make it the bundled ranker
    script:
      - python -c "import shutil; shutil.copy('training/qa/ranker.json', 'spacy_roleyner/bundled')"
    deps: [training/qa/ranker.json]
    no_skip: true
