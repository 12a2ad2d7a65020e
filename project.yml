title: spacy-roleyner
description: Converts the corpora, and trains, evaluates and packages the pipelines.

vars:
  raw: https://raw.githubusercontent.com
  uner: UniversalNER/UNER_Chinese-GSDSIMP/1f0307599dece7b83f4cba90ce9b63ef37a7b162
  thuocl: thunlp/THUOCL/a30ce79d895d01ab5132a5c74c29703ff7efb4cc/data
  divisions: modood/Administrative-divisions-of-China/57a0aa9cef47169a2eb74cf057b0245052a34e8c/dist
  convert: python -m spacy_roleyner convert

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

workflows:
  zh: [zh-convert, zh-convert-extra, zh-train, zh-evaluate, zh-package]
  zh-paper: [zh-convert, zh-paper-train, zh-paper-evaluate]

commands:
  - name: zh-convert
    help: Verify and convert People's Daily
    script:
      - python scripts/check_assets.py peoples-daily
      - ${vars.convert} assets/peoples-daily/199801.txt corpus/zh/peoples-daily.spacy --format peoples-daily --encoding gb18030 --days 1-25
      - ${vars.convert} assets/peoples-daily/199801.txt corpus/zh/dev/peoples-daily.spacy --format peoples-daily --encoding gb18030 --days 26-28
    outputs: [corpus/zh/peoples-daily.spacy, corpus/zh/dev/peoples-daily.spacy]

  - name: zh-convert-extra
    help: Verify the word lists, convert MSRA and UNER, and add made-up names
    script:
      - python scripts/check_assets.py msra uner-zh gazetteers-zh
      - ${vars.convert} assets/msra/msra_train_bio corpus/zh/train/msra.spacy --rename PER=PERSON --source msra --without corpus/zh/dev/peoples-daily.spacy
      - ${vars.convert} assets/uner-zh/zh_gsdsimp-ud-train.iob2 corpus/zh/train/uner.spacy --rename PER=PERSON
      - python scripts/swap_names.py corpus/zh/peoples-daily.spacy corpus/zh/train/peoples-daily.spacy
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
