#pragma once

class QStatusBar;

namespace plumbline {

class Document;

/// Shows the document's progress, with a button to cancel it, and what it has saved.
void followInStatusBar(Document& document, QStatusBar& bar);

}  // namespace plumbline
