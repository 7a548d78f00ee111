"""LTI 1.3: the homework server inside an LMS's course. It needs the extra `axialis[lti]`.

`Platform` is LTI's word for an LMS, `context` for a course and `line item` for a column of its gradebook.
"""
