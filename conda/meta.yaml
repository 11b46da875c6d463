# Build it with: conda build -c conda-forge conda
{% set pom = load_file_regex(load_file="pom.xml", regex_pattern="\n  <version>(.*)</version>") %}

package:
  name: attain
  version: {{ pom.group(1) }}

source:
  path: ..

build:
  noarch: python
  script: python -m pip install --no-deps --no-build-isolation .
  entry_points:
    - attain = attain._command:main

requirements:
  build:
    - maven
    - openjdk >=17
  host:
    - python >=3.9
    - pip
    - setuptools >=64
    - wheel
  run:
    - python >=3.9
    - openjdk >=17
    - pandas

test:
  imports:
    - attain
  commands:
    - attain --version

about:
  summary: Finds out which multi-objective optimizer can be trusted on a hard, noisy problem
  license: MIT
  license_file:
    - LICENSE
    - THIRD-PARTY.md
