$schema: https://json-schema.org/draft/2020-12/schema
description: The settings of config/config.yaml.
type: object
additionalProperties: false
properties:
  format_version:
    description: The version of this file's format.
    enum: [1]
    default: 1
  draws:
    description: How many random draws of each degradation a tabled value is the mean of.
    type: integer
    minimum: 1
    maximum: 10000
    default: 3
  seed:
    description: The seed of each benchmark that sets none.
    type: [integer, "null"]
    default: null
  image_folders:
    description: Folders with the papers' source images.
    type: array
    items: {type: string, minLength: 1}
    default: []
  add_to_papers:
    description: For a paper's key, methods to show beside its own.
    type: object
    additionalProperties: {$ref: "#/$defs/methods"}
    default: {}
  external_methods:
    description: Methods whose results a rule of your own computes, or that lie in a folder, by name.
    type: object
    propertyNames: {$ref: "#/$defs/name"}
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        label: {type: string}
        format: {enum: [npz, mat]}
        folder: {type: string, minLength: 1}
    default: {}
  custom:
    description: Keys of your own, for your own rules. Nothing here is checked.
    type: object
    default: {}
  benchmarks:
    description: Comparisons of your own, by name.
    type: object
    propertyNames: {$ref: "#/$defs/name"}
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        images:
          type: [string, object]
          minLength: 1
          minProperties: 1
          propertyNames: {type: string, minLength: 1}
          additionalProperties: {type: string, minLength: 1}
        degradations:
          type: object
          minProperties: 1
          propertyNames: {type: string, minLength: 1}
          additionalProperties: {type: object, properties: {kind: {type: string}}, required: [kind]}
        methods: {$ref: "#/$defs/methods", minItems: 1}
        draws: {type: integer, minimum: 1, maximum: 10000}
        colour: {type: boolean}
        complex: {type: boolean}
        data_range: {type: number, exclusiveMinimum: 0}
        metrics: {type: array, items: {type: string}, minItems: 1, uniqueItems: true}
        tune_on: {type: string, minLength: 1}
        seed: {type: [integer, "null"]}
        timeout: {type: number, exclusiveMinimum: 0, maximum: 100000000}
        subfolders: {type: boolean}
        scoring:
          type: object
          additionalProperties: false
          properties:
            round: {type: boolean}
            channel: {enum: ["y", "Y"]}
            border: {type: integer, minimum: 0}
        baseline: {type: string}
        tables:
          type: object
          propertyNames: {$ref: "#/$defs/word"}
          additionalProperties: {$ref: "#/$defs/table"}
        figures:
          type: object
          propertyNames: {$ref: "#/$defs/word"}
          additionalProperties: {$ref: "#/$defs/figure"}
      required: [images, degradations, methods]
    default: {}
  style:
    description: The looks of all figures.
    type: object
    additionalProperties: false
    properties:
      matplotlib: {type: string, minLength: 1}
      width: {$ref: "#/$defs/inches"}
      colours: {type: object, propertyNames: {type: string}, additionalProperties: {type: string}}
    default: {}

$defs:
  name: {type: string, pattern: "^[A-Za-z][A-Za-z0-9_]*$"}
  word: {type: string, pattern: "^[A-Za-z0-9_]+$"}
  names: {type: [string, array], items: {type: string}, minItems: 1, uniqueItems: true}
  inches: {type: number, minimum: 1.5, maximum: 60}
  table:
    type: [object, "null"]
    additionalProperties: false
    properties:
      rows: {$ref: "#/$defs/names"}
      columns: {type: [string, array], items: {type: string}}
      metrics: {$ref: "#/$defs/names"}
      decimals: {type: object, additionalProperties: {type: integer, minimum: 0, maximum: 10}}
      methods: {$ref: "#/$defs/names"}
      set: {$ref: "#/$defs/names"}
      sets: {$ref: "#/$defs/names"}
      case: {$ref: "#/$defs/names"}
      cases: {$ref: "#/$defs/names"}
      spread: {type: boolean}
      significance: {type: boolean}
      quoted: {type: string, minLength: 1}
      caption: {type: string}
      wide: {type: boolean}
  figure:
    type: object
    additionalProperties: false
    properties:
      kind: {type: string}
      caption: {type: string}
      width: {$ref: "#/$defs/inches"}
      metric: {type: string}
      methods: {$ref: "#/$defs/names"}
      set: {$ref: "#/$defs/names"}
      sets: {$ref: "#/$defs/names"}
      case: {$ref: "#/$defs/names"}
      cases: {$ref: "#/$defs/names"}
      x: {enum: [iterations, seconds]}
      method: {type: string}
      parameter: {type: string}
      picture: {type: string}
      error: {type: boolean}
      crop:
        type: object
        additionalProperties: false
        properties:
          top: {type: integer, minimum: 0}
          left: {type: integer, minimum: 0}
          size: {type: integer, minimum: 1}
        required: [top, left, size]
    required: [kind]
  methods:
    type: array
    items:
      type: [string, object]
      additionalProperties: false
      properties:
        method: {type: string}
        label: {type: string}
        latex: {type: string}
        parameters: {type: object}
        parts: {type: boolean}
        checkpoints: {type: array, items: {type: integer, minimum: 1}}
        grid: {type: object, additionalProperties: {type: array, minItems: 1}}
      required: [method]
