<div class="page"><h1>Statements</h1></div>
