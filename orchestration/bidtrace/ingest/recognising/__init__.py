"""What a file is, told from its content. Its name only breaks a tie."""
