<div class="page"><h1>Codebook</h1></div>
