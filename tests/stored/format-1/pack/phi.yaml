amends: compressive_strength
quantities:
  phi_c: 0.85
