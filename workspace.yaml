load_from:
  - python_module:
      module_name: bidtrace.defs.location
      location_name: bidtrace
