type: object
properties:
  interface:
    type: [object, "null"]
    properties:
      display_name: { type: string, maxLength: 64 }
      short_description: &long { type: string, maxLength: 1024 }
      default_prompt: *long
      icon_small: &icon { type: string, pattern: "^(\\.{1,2}/)*assets/", expects: a path under assets/ }
      icon_large: *icon
      brand_color: { type: string, pattern: "^#[0-9A-Fa-f]{6}$", expects: 'a colour such as "#3B82F6", in quotes' }
    additionalProperties: false
  policy:
    type: [object, "null"]
    properties:
      allow_implicit_invocation: { type: boolean, help: Write true or false without quotes. }
      products: { type: array }
    additionalProperties: false
  dependencies:
    type: [object, "null"]
    properties:
      tools: { type: array, items: { type: object, required: [type, value] } }
additionalProperties: false
