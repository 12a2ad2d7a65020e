title: spacy-roleyner
description: Converts the corpora, and trains, evaluates and packages the pipelines.

directories: [assets, corpus, metrics, packages, training]

assets:
  - dest: assets/peoples-daily/199801.zip
    url: https://raw.githubusercontent.com/jacken3/BigDataHomeWork/b9276d8324e72aaa1762234690784fef2a1fa48c/199801.zip
    description: People's Daily, January 1998, tagged at Peking University. Non-commercial use.

workflows:
  zh: [zh-assets, zh-convert, zh-train, zh-evaluate, zh-package]

commands:
  - name: zh-assets
    help: Unpack and verify the Chinese corpora
    script:
      - python scripts/check_assets.py peoples-daily

  - name: zh-convert
    help: Convert the Chinese corpora
    script:
      - python -m spacy_roleyner convert assets/peoples-daily/199801.txt corpus/zh/train/peoples-daily.spacy --format peoples-daily --encoding gb18030 --days 1-25
      - python -m spacy_roleyner convert assets/peoples-daily/199801.txt corpus/zh/dev/peoples-daily.spacy --format peoples-daily --encoding gb18030 --days 26-28
    deps: [assets/peoples-daily/199801.txt]
    outputs: [corpus/zh]

  - name: zh-train
    help: Train the Chinese pipeline
    script:
      - python -m spacy train configs/zh_role_model.cfg --output training/zh --paths.train corpus/zh/train --paths.dev corpus/zh/dev
      - python scripts/finish_pipeline.py training/zh/model-best configs/zh_meta.json training/zh/finished
    deps: [configs/zh_role_model.cfg, configs/zh_meta.json, corpus/zh]
    outputs: [training/zh/finished]

  - name: zh-evaluate
    help: Score it on days 26 to 28
    script:
      - python -m spacy benchmark accuracy training/zh/finished corpus/zh/dev --output metrics/zh.json
    deps: [training/zh/finished, corpus/zh]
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
      - python scripts/finish_pipeline.py training/zh/model-best configs/zh_meta.json spacy_roleyner/bundled/zh
    deps: [training/zh/finished]
    no_skip: true
