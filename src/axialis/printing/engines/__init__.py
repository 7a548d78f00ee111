"""The two typesetters. Each turns a document into PDF through its own thin set of page templates."""
