// Tells the LMS that dynamic registration is over, so that it closes its frame.
(window.opener || window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
