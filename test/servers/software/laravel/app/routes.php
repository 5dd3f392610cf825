<?php

use Illuminate\Http\Request;
use Illuminate\Support\Facades\{Auth, DB, Route};

$find = fn ($id) => DB::table('notes')->find($id) ?? abort(404);
$validated = fn (Request $request) => $request->validate(
    ['title' => 'required|min:3', 'body' => 'nullable'],
    ['required' => 'The title is missing.', 'min' => 'The title is too short.'],
);

Route::view('/login', 'login')->name('login');

Route::post('/login', function (Request $request) {
    if (!Auth::attempt($request->only('name', 'password'))) {
        return back()->withErrors(['name' => 'Those details are wrong.'])->onlyInput('name');
    }
    $request->session()->regenerate();
    return redirect()->intended('/notes');
});

Route::post('/logout', function (Request $request) {
    Auth::logout();
    $request->session()->invalidate();
    $request->session()->regenerateToken();
    return redirect('/login');
});

Route::middleware(['auth', 'cache.headers:no_store'])->group(function () use ($find, $validated) {
    Route::get('/notes', function (Request $request) {
        $notes = DB::table('notes')->where('title', 'like', "%$request->q%")->orderByDesc('id');
        return view('notes.index', ['notes' => $notes->simplePaginate(3)->withQueryString()]);
    });

    Route::view('/notes/create', 'notes.form', ['note' => null]);
    Route::get('/notes/{id}', fn ($id) => view('notes.show', ['note' => $find($id)]));
    Route::get('/notes/{id}/edit', fn ($id) => view('notes.form', ['note' => $find($id)]));

    Route::post('/notes', function (Request $request) use ($validated) {
        $id = DB::table('notes')->insertGetId($validated($request));
        return redirect("/notes/$id")->with('status', 'Created.');
    });

    Route::put('/notes/{id}', function (Request $request, $id) use ($validated) {
        DB::table('notes')->where('id', $id)->update($validated($request));
        return redirect("/notes/$id")->with('status', 'Saved.');
    });

    Route::delete('/notes/{id}', function ($id) {
        DB::table('notes')->delete($id);
        return redirect('/notes')->with('status', 'Deleted.');
    });

    // A refusal redirects to the Referer, as all of Laravel's do.
    Route::post('/notes/{id}/attachment', function (Request $request, $id) {
        $request->validate(['file' => 'required|file|max:1'], ['max' => 'The file is too large.']);
        $name = $request->file('file')->getClientOriginalName();
        $request->file('file')->move(storage_path('uploads'), $name);
        DB::table('notes')->where('id', $id)->update(['attachment' => $name]);
        return back()->with('status', 'Attached.');
    });
});
