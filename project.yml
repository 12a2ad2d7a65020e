title: spacy-roleyner
description: Converts the corpora, and trains, evaluates and packages the pipelines.

vars:
  # The hosts. assets/README.md says how to put a mirror in their place.
  raw: https://raw.githubusercontent.com
  archives: https://codeload.github.com
  sapienza: http://lcl.uniroma1.it
  uner: UniversalNER/UNER_Chinese-GSDSIMP/1f0307599dece7b83f4cba90ce9b63ef37a7b162
  thuocl: thunlp/THUOCL/a30ce79d895d01ab5132a5c74c29703ff7efb4cc/data
  divisions: modood/Administrative-divisions-of-China/57a0aa9cef47169a2eb74cf057b0245052a34e8c/dist
  klue: KLUE-benchmark/KLUE/3efd98708a40ff49251fddde35453f8fbb11f536/klue_benchmark/klue-ner-v1.1
  mecab: lindera/mecab-ko-dic/12439fb32808b9244ded56d7dfed96e4b8d76869
  klue_labels: --rename PS=PERSON --rename LC=LOC --rename OG=ORG --rename DT=DATE --rename TI=TIME --rename QT=QUANTITY
  ewt: UniversalDependencies/UD_English-EWT/15d613d8447b3478787d4c278730a1e48a945efb
  gsd: UniversalDependencies/UD_Korean-GSD/925eec22693d37a922eb546c6a9500844d271d51
  kaist: UniversalDependencies/UD_Korean-Kaist/ef244243b578e7cd0fb4fe45cd80b63de2a60e00
  kowiki: 97danielj/WordEmbedding/2e427337521cd4747d20efef073b8a885c97fd04/text
  enwiki: JohanMadsen/02807_Project/acb54d6bfce26289b151b0b1a91ed74acbaf6774/Data/Dataset1
  wsd: HSLCY/GlossBERT/64d282d5bae75064fc1a0b35fae8b250538411ec/Evaluation_Datasets
  # The file or folder that en-count reads
  texts: assets/own-texts
  ko_paths: --paths.train corpus/ko/klue.spacy --paths.dev corpus/ko/dev.spacy

directories: [assets, corpus, metrics, packages, training]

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

# No command may hold quotes, because Windows passes them on as part of the argument.
commands:
  - name: check-assets
    help: Unpack, convert and verify every corpus, the benchmarks' too. Workflows do so for their own.
    script:
      - python scripts/check_assets.py
    no_skip: true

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
    help: Train roleyner_ellipsis over GiNZA's parses. GiNZA comes with the extra `workflows`.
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
      - python scripts/check_assets.py wikiqa selqa medquad/documents.jsonl enwiki kowiki
      - python scripts/qa_ranker.py training/qa/answer_ranker.v1.json
    deps: [labels]
    outputs: [training/qa/answer_ranker.v1.json]

  - name: qa-bundle
    help: Make it the bundled ranker
    script:
      - python scripts/copy_file.py training/qa/answer_ranker.v1.json spacy_roleyner/bundled/resources
    deps: [training/qa/answer_ranker.v1.json]
    no_skip: true

  # Saved models and indexes rely on these as they are, so both commands write to training/.
  - name: resources
    help: Export the tables that descriptions and question answering read, after en and ko-ellipsis
    script:
      - python scripts/export_resource.py wordnet training/en/finished training/resources/en_wordnet.npz
      - python scripts/export_resource.py vectors training/en/finished training/resources/en_word_vectors.npz
      - python scripts/export_resource.py classes training/ko-ellipsis training/resources/ko_lead_classes.npz
    deps: [training/en/finished, training/ko-ellipsis]
    outputs: [training/resources]

  - name: zh-folds
    help: Derive the table of Chinese script folds from OpenCC
    script:
      - python scripts/zh_folds.py training/chinese_folds.json
    outputs: [training/chinese_folds.json]

# assets/README.md gives the terms of each. WordNet and Kiwi's names come from packages instead.
# None is a `git` asset: those cannot name a commit, and delete their destination first.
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
  - dest: assets/ud-korean/ko_gsd-ud-dev.conllu
    url: ${vars.raw}/${vars.gsd}/ko_gsd-ud-dev.conllu
  - dest: assets/ud-korean/ko_gsd-ud-test.conllu
    url: ${vars.raw}/${vars.gsd}/ko_gsd-ud-test.conllu
  - dest: assets/ud-korean/ko_kaist-ud-dev.conllu
    url: ${vars.raw}/${vars.kaist}/ko_kaist-ud-dev.conllu
  - dest: assets/ud-korean/ko_kaist-ud-test.conllu
    url: ${vars.raw}/${vars.kaist}/ko_kaist-ud-test.conllu
  - dest: assets/korquad/KorQuAD_v1.0_dev.json
    url: ${vars.raw}/korquad/korquad.github.io/61d7d6682948375dd8f06ef27e788fd19982af38/dataset/KorQuAD_v1.0_dev.json
  - dest: assets/ud-english/en_ewt-ud-train.conllu
    url: ${vars.raw}/${vars.ewt}/en_ewt-ud-train.conllu
  - dest: assets/ud-english/en_ewt-ud-dev.conllu
    url: ${vars.raw}/${vars.ewt}/en_ewt-ud-dev.conllu
  - dest: assets/ud-english/en_ewt-ud-test.conllu
    url: ${vars.raw}/${vars.ewt}/en_ewt-ud-test.conllu
  - dest: assets/ud-korean/ud-korean.zip
    url: ${vars.archives}/emorynlp/ud-korean/zip/b16b4f58655cbfe95f01505e36497b47b1044c18
  - dest: assets/semcor/semcor.zip
    url: ${vars.archives}/marcverhagen/semcor/zip/d2ff7867880029800c1524444533843510cd78a6
  - dest: assets/ellipsis-ko/okbqa-7-task4.zip
    url: ${vars.archives}/machinereading/okbqa-7-task4/zip/25698c0d0495501e58b1531910ed5a58c0160ba4
  - dest: assets/ellipsis-ja/WikipediaAnnotatedCorpus.zip
    url: ${vars.archives}/ku-nlp/WikipediaAnnotatedCorpus/zip/7d87af5ebb4ddb5aca5b6b99f00d66cfa239c570
  - dest: assets/wikiqa/WikiQA.zip
    url: ${vars.archives}/tjurczyk/WikiQA/zip/8b2f16d8c51b67bbb9865311d101e2712d592dc1
  - dest: assets/selqa/selqa-ass-dev.json
    url: ${vars.raw}/emorynlp/selqa/fef3d6ac6944e2d4237165d90e5f859c71676bdd/ass/selqa-ass-dev.json
  - dest: assets/medquad/MedQuAD.zip
    url: ${vars.archives}/abachaa/MedQuAD/zip/577bd37b96c02d1833b2c9eed2de9f96964e96cb

  # Only the benchmarks read these.
  - dest: assets/medquad/liveqa.xml
    url: ${vars.raw}/abachaa/LiveQA_MedicalTask_TREC2017/3f5a42ccbaa0b8ff1c665a6dc23785740ab0f09f/TestDataset/TREC-2017-LiveQA-Medical-Test-Questions-w-summaries.xml
    extra: true
  - dest: assets/kmou-ner/NER.zip
    url: ${vars.archives}/kmounlp/NER/zip/1e557de738b8e6215c7cacac116e735518c0f680
    extra: true
  - dest: assets/definitions/wcl/wcl_datasets_v1.2.tar.gz
    url: ${vars.sapienza}/wcl/wcl_datasets_v1.2.tar.gz
    extra: true
  - dest: assets/wsd-evaluation/senseval2/senseval2.data.xml
    url: ${vars.raw}/${vars.wsd}/senseval2/senseval2.data.xml
    extra: true
  - dest: assets/wsd-evaluation/senseval2/senseval2.gold.key.txt
    url: ${vars.raw}/${vars.wsd}/senseval2/senseval2.gold.key.txt
    extra: true
  - dest: assets/wsd-evaluation/senseval3/senseval3.data.xml
    url: ${vars.raw}/${vars.wsd}/senseval3/senseval3.data.xml
    extra: true
  - dest: assets/wsd-evaluation/senseval3/senseval3.gold.key.txt
    url: ${vars.raw}/${vars.wsd}/senseval3/senseval3.gold.key.txt
    extra: true
  - dest: assets/wsd-evaluation/semeval2007/semeval2007.data.xml
    url: ${vars.raw}/${vars.wsd}/semeval2007/semeval2007.data.xml
    extra: true
  - dest: assets/wsd-evaluation/semeval2007/semeval2007.gold.key.txt
    url: ${vars.raw}/${vars.wsd}/semeval2007/semeval2007.gold.key.txt
    extra: true
  - dest: assets/wsd-evaluation/semeval2013/semeval2013.data.xml
    url: ${vars.raw}/${vars.wsd}/semeval2013/semeval2013.data.xml
    extra: true
  - dest: assets/wsd-evaluation/semeval2013/semeval2013.gold.key.txt
    url: ${vars.raw}/${vars.wsd}/semeval2013/semeval2013.gold.key.txt
    extra: true
  - dest: assets/wsd-evaluation/semeval2015/semeval2015.data.xml
    url: ${vars.raw}/${vars.wsd}/semeval2015/semeval2015.data.xml
    extra: true
  - dest: assets/wsd-evaluation/semeval2015/semeval2015.gold.key.txt
    url: ${vars.raw}/${vars.wsd}/semeval2015/semeval2015.gold.key.txt
    extra: true

  # Wikipedia, file by file: the two repositories hold many more than the models are built from.
  - {dest: assets/kowiki/AA/wiki_00, url: "${vars.raw}/${vars.kowiki}/AA/wiki_00"}
  - {dest: assets/kowiki/AA/wiki_01, url: "${vars.raw}/${vars.kowiki}/AA/wiki_01"}
  - {dest: assets/kowiki/AA/wiki_02, url: "${vars.raw}/${vars.kowiki}/AA/wiki_02"}
  - {dest: assets/kowiki/AA/wiki_03, url: "${vars.raw}/${vars.kowiki}/AA/wiki_03"}
  - {dest: assets/kowiki/AA/wiki_04, url: "${vars.raw}/${vars.kowiki}/AA/wiki_04"}
  - {dest: assets/kowiki/AA/wiki_05, url: "${vars.raw}/${vars.kowiki}/AA/wiki_05"}
  - {dest: assets/kowiki/AA/wiki_06, url: "${vars.raw}/${vars.kowiki}/AA/wiki_06"}
  - {dest: assets/kowiki/AA/wiki_07, url: "${vars.raw}/${vars.kowiki}/AA/wiki_07"}
  - {dest: assets/kowiki/AA/wiki_08, url: "${vars.raw}/${vars.kowiki}/AA/wiki_08"}
  - {dest: assets/kowiki/AA/wiki_09, url: "${vars.raw}/${vars.kowiki}/AA/wiki_09"}
  - {dest: assets/kowiki/AA/wiki_10, url: "${vars.raw}/${vars.kowiki}/AA/wiki_10"}
  - {dest: assets/kowiki/AA/wiki_11, url: "${vars.raw}/${vars.kowiki}/AA/wiki_11"}
  - {dest: assets/kowiki/AA/wiki_12, url: "${vars.raw}/${vars.kowiki}/AA/wiki_12"}
  - {dest: assets/kowiki/AA/wiki_13, url: "${vars.raw}/${vars.kowiki}/AA/wiki_13"}
  - {dest: assets/kowiki/AA/wiki_14, url: "${vars.raw}/${vars.kowiki}/AA/wiki_14"}
  - {dest: assets/kowiki/AA/wiki_15, url: "${vars.raw}/${vars.kowiki}/AA/wiki_15"}
  - {dest: assets/kowiki/AA/wiki_16, url: "${vars.raw}/${vars.kowiki}/AA/wiki_16"}
  - {dest: assets/kowiki/AA/wiki_17, url: "${vars.raw}/${vars.kowiki}/AA/wiki_17"}
  - {dest: assets/kowiki/AA/wiki_18, url: "${vars.raw}/${vars.kowiki}/AA/wiki_18"}
  - {dest: assets/kowiki/AA/wiki_19, url: "${vars.raw}/${vars.kowiki}/AA/wiki_19"}
  - {dest: assets/kowiki/AA/wiki_20, url: "${vars.raw}/${vars.kowiki}/AA/wiki_20"}
  - {dest: assets/kowiki/AA/wiki_21, url: "${vars.raw}/${vars.kowiki}/AA/wiki_21"}
  - {dest: assets/kowiki/AA/wiki_22, url: "${vars.raw}/${vars.kowiki}/AA/wiki_22"}
  - {dest: assets/kowiki/AA/wiki_23, url: "${vars.raw}/${vars.kowiki}/AA/wiki_23"}
  - {dest: assets/kowiki/AA/wiki_24, url: "${vars.raw}/${vars.kowiki}/AA/wiki_24"}
  - {dest: assets/kowiki/AA/wiki_25, url: "${vars.raw}/${vars.kowiki}/AA/wiki_25"}
  - {dest: assets/kowiki/AA/wiki_26, url: "${vars.raw}/${vars.kowiki}/AA/wiki_26"}
  - {dest: assets/kowiki/AA/wiki_27, url: "${vars.raw}/${vars.kowiki}/AA/wiki_27"}
  - {dest: assets/kowiki/AA/wiki_28, url: "${vars.raw}/${vars.kowiki}/AA/wiki_28"}
  - {dest: assets/kowiki/AA/wiki_29, url: "${vars.raw}/${vars.kowiki}/AA/wiki_29"}
  - {dest: assets/kowiki/AA/wiki_30, url: "${vars.raw}/${vars.kowiki}/AA/wiki_30"}
  - {dest: assets/kowiki/AA/wiki_31, url: "${vars.raw}/${vars.kowiki}/AA/wiki_31"}
  - {dest: assets/kowiki/AA/wiki_32, url: "${vars.raw}/${vars.kowiki}/AA/wiki_32"}
  - {dest: assets/kowiki/AA/wiki_33, url: "${vars.raw}/${vars.kowiki}/AA/wiki_33"}
  - {dest: assets/kowiki/AA/wiki_34, url: "${vars.raw}/${vars.kowiki}/AA/wiki_34"}
  - {dest: assets/kowiki/AA/wiki_35, url: "${vars.raw}/${vars.kowiki}/AA/wiki_35"}
  - {dest: assets/kowiki/AA/wiki_36, url: "${vars.raw}/${vars.kowiki}/AA/wiki_36"}
  - {dest: assets/kowiki/AA/wiki_37, url: "${vars.raw}/${vars.kowiki}/AA/wiki_37"}
  - {dest: assets/kowiki/AA/wiki_38, url: "${vars.raw}/${vars.kowiki}/AA/wiki_38"}
  - {dest: assets/kowiki/AA/wiki_39, url: "${vars.raw}/${vars.kowiki}/AA/wiki_39"}
  - {dest: assets/enwiki/AA/wiki_00, url: "${vars.raw}/${vars.enwiki}/AA/wiki_00"}
  - {dest: assets/enwiki/AA/wiki_01, url: "${vars.raw}/${vars.enwiki}/AA/wiki_01"}
  - {dest: assets/enwiki/AA/wiki_02, url: "${vars.raw}/${vars.enwiki}/AA/wiki_02"}
  - {dest: assets/enwiki/AA/wiki_03, url: "${vars.raw}/${vars.enwiki}/AA/wiki_03"}
  - {dest: assets/enwiki/AA/wiki_04, url: "${vars.raw}/${vars.enwiki}/AA/wiki_04"}
  - {dest: assets/enwiki/AA/wiki_05, url: "${vars.raw}/${vars.enwiki}/AA/wiki_05"}
  - {dest: assets/enwiki/AA/wiki_06, url: "${vars.raw}/${vars.enwiki}/AA/wiki_06"}
  - {dest: assets/enwiki/AA/wiki_07, url: "${vars.raw}/${vars.enwiki}/AA/wiki_07"}
  - {dest: assets/enwiki/AA/wiki_08, url: "${vars.raw}/${vars.enwiki}/AA/wiki_08"}
  - {dest: assets/enwiki/AA/wiki_09, url: "${vars.raw}/${vars.enwiki}/AA/wiki_09"}
  - {dest: assets/enwiki/AA/wiki_10, url: "${vars.raw}/${vars.enwiki}/AA/wiki_10"}
  - {dest: assets/enwiki/AA/wiki_11, url: "${vars.raw}/${vars.enwiki}/AA/wiki_11"}
  - {dest: assets/enwiki/AA/wiki_12, url: "${vars.raw}/${vars.enwiki}/AA/wiki_12"}
  - {dest: assets/enwiki/AA/wiki_13, url: "${vars.raw}/${vars.enwiki}/AA/wiki_13"}
  - {dest: assets/enwiki/AA/wiki_14, url: "${vars.raw}/${vars.enwiki}/AA/wiki_14"}
  - {dest: assets/enwiki/AA/wiki_15, url: "${vars.raw}/${vars.enwiki}/AA/wiki_15"}
  - {dest: assets/enwiki/AA/wiki_16, url: "${vars.raw}/${vars.enwiki}/AA/wiki_16"}
  - {dest: assets/enwiki/AA/wiki_17, url: "${vars.raw}/${vars.enwiki}/AA/wiki_17"}
  - {dest: assets/enwiki/AA/wiki_18, url: "${vars.raw}/${vars.enwiki}/AA/wiki_18"}
  - {dest: assets/enwiki/AA/wiki_19, url: "${vars.raw}/${vars.enwiki}/AA/wiki_19"}
  - {dest: assets/enwiki/AA/wiki_20, url: "${vars.raw}/${vars.enwiki}/AA/wiki_20"}
  - {dest: assets/enwiki/AA/wiki_21, url: "${vars.raw}/${vars.enwiki}/AA/wiki_21"}
  - {dest: assets/enwiki/AA/wiki_22, url: "${vars.raw}/${vars.enwiki}/AA/wiki_22"}
  - {dest: assets/enwiki/AA/wiki_23, url: "${vars.raw}/${vars.enwiki}/AA/wiki_23"}
  - {dest: assets/enwiki/AA/wiki_24, url: "${vars.raw}/${vars.enwiki}/AA/wiki_24"}
  - {dest: assets/enwiki/AA/wiki_25, url: "${vars.raw}/${vars.enwiki}/AA/wiki_25"}
  - {dest: assets/enwiki/AA/wiki_26, url: "${vars.raw}/${vars.enwiki}/AA/wiki_26"}
  - {dest: assets/enwiki/AA/wiki_27, url: "${vars.raw}/${vars.enwiki}/AA/wiki_27"}
  - {dest: assets/enwiki/AA/wiki_28, url: "${vars.raw}/${vars.enwiki}/AA/wiki_28"}
  - {dest: assets/enwiki/AA/wiki_29, url: "${vars.raw}/${vars.enwiki}/AA/wiki_29"}
  - {dest: assets/enwiki/AA/wiki_30, url: "${vars.raw}/${vars.enwiki}/AA/wiki_30"}
  - {dest: assets/enwiki/AA/wiki_31, url: "${vars.raw}/${vars.enwiki}/AA/wiki_31"}
  - {dest: assets/enwiki/AA/wiki_32, url: "${vars.raw}/${vars.enwiki}/AA/wiki_32"}
  - {dest: assets/enwiki/AA/wiki_33, url: "${vars.raw}/${vars.enwiki}/AA/wiki_33"}
  - {dest: assets/enwiki/AA/wiki_34, url: "${vars.raw}/${vars.enwiki}/AA/wiki_34"}
  - {dest: assets/enwiki/AA/wiki_35, url: "${vars.raw}/${vars.enwiki}/AA/wiki_35"}
  - {dest: assets/enwiki/AA/wiki_36, url: "${vars.raw}/${vars.enwiki}/AA/wiki_36"}
  - {dest: assets/enwiki/AA/wiki_37, url: "${vars.raw}/${vars.enwiki}/AA/wiki_37"}
  - {dest: assets/enwiki/AA/wiki_38, url: "${vars.raw}/${vars.enwiki}/AA/wiki_38"}
  - {dest: assets/enwiki/AA/wiki_39, url: "${vars.raw}/${vars.enwiki}/AA/wiki_39"}
  - {dest: assets/enwiki/AA/wiki_40, url: "${vars.raw}/${vars.enwiki}/AA/wiki_40"}
  - {dest: assets/enwiki/AA/wiki_41, url: "${vars.raw}/${vars.enwiki}/AA/wiki_41"}
  - {dest: assets/enwiki/AA/wiki_42, url: "${vars.raw}/${vars.enwiki}/AA/wiki_42"}
  - {dest: assets/enwiki/AA/wiki_43, url: "${vars.raw}/${vars.enwiki}/AA/wiki_43"}
  - {dest: assets/enwiki/AA/wiki_44, url: "${vars.raw}/${vars.enwiki}/AA/wiki_44"}
  - {dest: assets/enwiki/AA/wiki_45, url: "${vars.raw}/${vars.enwiki}/AA/wiki_45"}
  - {dest: assets/enwiki/AA/wiki_46, url: "${vars.raw}/${vars.enwiki}/AA/wiki_46"}
  - {dest: assets/enwiki/AA/wiki_47, url: "${vars.raw}/${vars.enwiki}/AA/wiki_47"}
  - {dest: assets/enwiki/AA/wiki_48, url: "${vars.raw}/${vars.enwiki}/AA/wiki_48"}
  - {dest: assets/enwiki/AA/wiki_49, url: "${vars.raw}/${vars.enwiki}/AA/wiki_49"}
  - {dest: assets/enwiki/AA/wiki_50, url: "${vars.raw}/${vars.enwiki}/AA/wiki_50"}
  - {dest: assets/enwiki/AA/wiki_51, url: "${vars.raw}/${vars.enwiki}/AA/wiki_51"}
  - {dest: assets/enwiki/AA/wiki_52, url: "${vars.raw}/${vars.enwiki}/AA/wiki_52"}
  - {dest: assets/enwiki/AA/wiki_53, url: "${vars.raw}/${vars.enwiki}/AA/wiki_53"}
  - {dest: assets/enwiki/AA/wiki_54, url: "${vars.raw}/${vars.enwiki}/AA/wiki_54"}
  - {dest: assets/enwiki/AA/wiki_55, url: "${vars.raw}/${vars.enwiki}/AA/wiki_55"}
  - {dest: assets/enwiki/AA/wiki_56, url: "${vars.raw}/${vars.enwiki}/AA/wiki_56"}
  - {dest: assets/enwiki/AA/wiki_57, url: "${vars.raw}/${vars.enwiki}/AA/wiki_57"}
  - {dest: assets/enwiki/AA/wiki_58, url: "${vars.raw}/${vars.enwiki}/AA/wiki_58"}
  - {dest: assets/enwiki/AA/wiki_59, url: "${vars.raw}/${vars.enwiki}/AA/wiki_59"}
  - {dest: assets/enwiki/AA/wiki_60, url: "${vars.raw}/${vars.enwiki}/AA/wiki_60"}
  - {dest: assets/enwiki/AA/wiki_61, url: "${vars.raw}/${vars.enwiki}/AA/wiki_61"}
  - {dest: assets/enwiki/AA/wiki_62, url: "${vars.raw}/${vars.enwiki}/AA/wiki_62"}
  - {dest: assets/enwiki/AA/wiki_63, url: "${vars.raw}/${vars.enwiki}/AA/wiki_63"}
  - {dest: assets/enwiki/AA/wiki_64, url: "${vars.raw}/${vars.enwiki}/AA/wiki_64"}
  - {dest: assets/enwiki/AA/wiki_65, url: "${vars.raw}/${vars.enwiki}/AA/wiki_65"}
  - {dest: assets/enwiki/AA/wiki_66, url: "${vars.raw}/${vars.enwiki}/AA/wiki_66"}
  - {dest: assets/enwiki/AA/wiki_67, url: "${vars.raw}/${vars.enwiki}/AA/wiki_67"}
  - {dest: assets/enwiki/AA/wiki_68, url: "${vars.raw}/${vars.enwiki}/AA/wiki_68"}
  - {dest: assets/enwiki/AA/wiki_69, url: "${vars.raw}/${vars.enwiki}/AA/wiki_69"}
  - {dest: assets/enwiki/AA/wiki_70, url: "${vars.raw}/${vars.enwiki}/AA/wiki_70"}
  - {dest: assets/enwiki/AA/wiki_71, url: "${vars.raw}/${vars.enwiki}/AA/wiki_71"}
  - {dest: assets/enwiki/AA/wiki_72, url: "${vars.raw}/${vars.enwiki}/AA/wiki_72"}
  - {dest: assets/enwiki/AA/wiki_73, url: "${vars.raw}/${vars.enwiki}/AA/wiki_73"}
  - {dest: assets/enwiki/AA/wiki_74, url: "${vars.raw}/${vars.enwiki}/AA/wiki_74"}
  - {dest: assets/enwiki/AA/wiki_75, url: "${vars.raw}/${vars.enwiki}/AA/wiki_75"}
  - {dest: assets/enwiki/AA/wiki_76, url: "${vars.raw}/${vars.enwiki}/AA/wiki_76"}
  - {dest: assets/enwiki/AA/wiki_77, url: "${vars.raw}/${vars.enwiki}/AA/wiki_77"}
  - {dest: assets/enwiki/AA/wiki_78, url: "${vars.raw}/${vars.enwiki}/AA/wiki_78"}
  - {dest: assets/enwiki/AA/wiki_79, url: "${vars.raw}/${vars.enwiki}/AA/wiki_79"}
  - {dest: assets/enwiki/AA/wiki_80, url: "${vars.raw}/${vars.enwiki}/AA/wiki_80"}
  - {dest: assets/enwiki/AA/wiki_81, url: "${vars.raw}/${vars.enwiki}/AA/wiki_81"}
  - {dest: assets/enwiki/AA/wiki_82, url: "${vars.raw}/${vars.enwiki}/AA/wiki_82"}
  - {dest: assets/enwiki/AA/wiki_83, url: "${vars.raw}/${vars.enwiki}/AA/wiki_83"}
  - {dest: assets/enwiki/AA/wiki_84, url: "${vars.raw}/${vars.enwiki}/AA/wiki_84"}
  - {dest: assets/enwiki/AA/wiki_85, url: "${vars.raw}/${vars.enwiki}/AA/wiki_85"}
  - {dest: assets/enwiki/AA/wiki_86, url: "${vars.raw}/${vars.enwiki}/AA/wiki_86"}
  - {dest: assets/enwiki/AA/wiki_87, url: "${vars.raw}/${vars.enwiki}/AA/wiki_87"}
  - {dest: assets/enwiki/AA/wiki_88, url: "${vars.raw}/${vars.enwiki}/AA/wiki_88"}
  - {dest: assets/enwiki/AA/wiki_89, url: "${vars.raw}/${vars.enwiki}/AA/wiki_89"}
  - {dest: assets/enwiki/AA/wiki_90, url: "${vars.raw}/${vars.enwiki}/AA/wiki_90"}
  - {dest: assets/enwiki/AA/wiki_91, url: "${vars.raw}/${vars.enwiki}/AA/wiki_91"}
  - {dest: assets/enwiki/AA/wiki_92, url: "${vars.raw}/${vars.enwiki}/AA/wiki_92"}
  - {dest: assets/enwiki/AA/wiki_93, url: "${vars.raw}/${vars.enwiki}/AA/wiki_93"}
  - {dest: assets/enwiki/AA/wiki_94, url: "${vars.raw}/${vars.enwiki}/AA/wiki_94"}
  - {dest: assets/enwiki/AA/wiki_95, url: "${vars.raw}/${vars.enwiki}/AA/wiki_95"}
  - {dest: assets/enwiki/AA/wiki_96, url: "${vars.raw}/${vars.enwiki}/AA/wiki_96"}
  - {dest: assets/enwiki/AA/wiki_97, url: "${vars.raw}/${vars.enwiki}/AA/wiki_97"}
  - {dest: assets/enwiki/AA/wiki_98, url: "${vars.raw}/${vars.enwiki}/AA/wiki_98"}
  - {dest: assets/enwiki/AA/wiki_99, url: "${vars.raw}/${vars.enwiki}/AA/wiki_99"}
  - {dest: assets/enwiki/AB/wiki_00, url: "${vars.raw}/${vars.enwiki}/AB/wiki_00"}
  - {dest: assets/enwiki/AB/wiki_01, url: "${vars.raw}/${vars.enwiki}/AB/wiki_01"}
  - {dest: assets/enwiki/AB/wiki_02, url: "${vars.raw}/${vars.enwiki}/AB/wiki_02"}
  - {dest: assets/enwiki/AB/wiki_03, url: "${vars.raw}/${vars.enwiki}/AB/wiki_03"}
  - {dest: assets/enwiki/AB/wiki_04, url: "${vars.raw}/${vars.enwiki}/AB/wiki_04"}
  - {dest: assets/enwiki/AB/wiki_05, url: "${vars.raw}/${vars.enwiki}/AB/wiki_05"}
  - {dest: assets/enwiki/AB/wiki_06, url: "${vars.raw}/${vars.enwiki}/AB/wiki_06"}
  - {dest: assets/enwiki/AB/wiki_07, url: "${vars.raw}/${vars.enwiki}/AB/wiki_07"}
  - {dest: assets/enwiki/AB/wiki_08, url: "${vars.raw}/${vars.enwiki}/AB/wiki_08"}
  - {dest: assets/enwiki/AB/wiki_09, url: "${vars.raw}/${vars.enwiki}/AB/wiki_09"}
  - {dest: assets/enwiki/AB/wiki_10, url: "${vars.raw}/${vars.enwiki}/AB/wiki_10"}
  - {dest: assets/enwiki/AB/wiki_11, url: "${vars.raw}/${vars.enwiki}/AB/wiki_11"}
  - {dest: assets/enwiki/AB/wiki_12, url: "${vars.raw}/${vars.enwiki}/AB/wiki_12"}
  - {dest: assets/enwiki/AB/wiki_13, url: "${vars.raw}/${vars.enwiki}/AB/wiki_13"}
  - {dest: assets/enwiki/AB/wiki_14, url: "${vars.raw}/${vars.enwiki}/AB/wiki_14"}
  - {dest: assets/enwiki/AB/wiki_15, url: "${vars.raw}/${vars.enwiki}/AB/wiki_15"}
  - {dest: assets/enwiki/AB/wiki_16, url: "${vars.raw}/${vars.enwiki}/AB/wiki_16"}
  - {dest: assets/enwiki/AB/wiki_17, url: "${vars.raw}/${vars.enwiki}/AB/wiki_17"}
  - {dest: assets/enwiki/AB/wiki_18, url: "${vars.raw}/${vars.enwiki}/AB/wiki_18"}
  - {dest: assets/enwiki/AB/wiki_19, url: "${vars.raw}/${vars.enwiki}/AB/wiki_19"}
  - {dest: assets/enwiki/AB/wiki_20, url: "${vars.raw}/${vars.enwiki}/AB/wiki_20"}
  - {dest: assets/enwiki/AB/wiki_21, url: "${vars.raw}/${vars.enwiki}/AB/wiki_21"}
  - {dest: assets/enwiki/AB/wiki_22, url: "${vars.raw}/${vars.enwiki}/AB/wiki_22"}
  - {dest: assets/enwiki/AB/wiki_23, url: "${vars.raw}/${vars.enwiki}/AB/wiki_23"}
  - {dest: assets/enwiki/AB/wiki_24, url: "${vars.raw}/${vars.enwiki}/AB/wiki_24"}
  - {dest: assets/enwiki/AB/wiki_25, url: "${vars.raw}/${vars.enwiki}/AB/wiki_25"}
  - {dest: assets/enwiki/AB/wiki_26, url: "${vars.raw}/${vars.enwiki}/AB/wiki_26"}
  - {dest: assets/enwiki/AB/wiki_27, url: "${vars.raw}/${vars.enwiki}/AB/wiki_27"}
  - {dest: assets/enwiki/AB/wiki_28, url: "${vars.raw}/${vars.enwiki}/AB/wiki_28"}
  - {dest: assets/enwiki/AB/wiki_29, url: "${vars.raw}/${vars.enwiki}/AB/wiki_29"}
  - {dest: assets/enwiki/AB/wiki_30, url: "${vars.raw}/${vars.enwiki}/AB/wiki_30"}
  - {dest: assets/enwiki/AB/wiki_31, url: "${vars.raw}/${vars.enwiki}/AB/wiki_31"}
  - {dest: assets/enwiki/AB/wiki_32, url: "${vars.raw}/${vars.enwiki}/AB/wiki_32"}
  - {dest: assets/enwiki/AB/wiki_33, url: "${vars.raw}/${vars.enwiki}/AB/wiki_33"}
  - {dest: assets/enwiki/AB/wiki_34, url: "${vars.raw}/${vars.enwiki}/AB/wiki_34"}
  - {dest: assets/enwiki/AB/wiki_35, url: "${vars.raw}/${vars.enwiki}/AB/wiki_35"}
  - {dest: assets/enwiki/AB/wiki_36, url: "${vars.raw}/${vars.enwiki}/AB/wiki_36"}
  - {dest: assets/enwiki/AB/wiki_37, url: "${vars.raw}/${vars.enwiki}/AB/wiki_37"}
  - {dest: assets/enwiki/AB/wiki_38, url: "${vars.raw}/${vars.enwiki}/AB/wiki_38"}
  - {dest: assets/enwiki/AB/wiki_39, url: "${vars.raw}/${vars.enwiki}/AB/wiki_39"}
