"""Zhang et al. (2003), "Chinese Named Entity Recognition Using Role Model", as published."""
