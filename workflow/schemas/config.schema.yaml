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
        images: {type: string, minLength: 1}
        degradations:
          type: object
          minProperties: 1
          propertyNames: {type: string, minLength: 1}
          additionalProperties: {type: object, properties: {kind: {type: string}}, required: [kind]}
        methods: {$ref: "#/$defs/methods", minItems: 1}
        draws: {type: integer, minimum: 1, maximum: 10000}
        colour: {type: boolean}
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
      required: [images, degradations, methods]
    default: {}

$defs:
  name: {type: string, pattern: "^[A-Za-z][A-Za-z0-9_]*$"}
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
