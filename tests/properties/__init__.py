"""What must hold in every market, whatever the rules' figures are."""
