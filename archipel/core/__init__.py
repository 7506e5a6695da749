"""What every stage and front end shares: the sentence, the candidate, the finding, the settings and the error."""
